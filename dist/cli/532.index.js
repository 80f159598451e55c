"use strict";
exports.id = 532;
exports.ids = [532];
exports.modules = {

/***/ 6151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   roots: () => (/* binding */ roots)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5395);
/* harmony import */ var _base_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6950);
/* harmony import */ var _io_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8364);
/* harmony import */ var _io_repository_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7833);
/* harmony import */ var _io_repository_root_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3781);
/* harmony import */ var _io_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6637);
/* harmony import */ var _language_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4323);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6176);








const flags = {
    'changed-since': zod_mini__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(_language_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq),
    format: zod_mini__WEBPACK_IMPORTED_MODULE_7__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['text', 'json']), 'text'),
    policy: _io_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runOptions */ .Ku.policy,
};
const roots = async (args, workspace) => {
    const { options } = (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .parseArguments */ .We)(args, flags, { name: '', least: 0, most: 0 });
    const ref = options['changed-since'];
    const history = ref === undefined ? undefined : (0,_io_repository_history_js__WEBPACK_IMPORTED_MODULE_2__/* .changedSince */ .$)(workspace, ref);
    const policy = await (0,_io_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .loadPolicy */ .t)(workspace, options.policy);
    const changes = new _io_repository_root_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .RootChanges */ .Q(workspace, (0,_io_repository_root_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .findRoots */ .D)(workspace, [policy.roots]), history);
    (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(workspace, options.format === 'json' ? [JSON.stringify(changes.changed())] : changes.changed());
    // Standard output is for scripts, so it has only what can be planned.
    const deleted = (await changes.deleted()).map((root) => `The root ${root} is deleted, and its resources are left behind.`);
    for (const note of history ? [...deleted, ...changes.notes()] : changes.notesOnFiles())
        workspace.host.streams.write('stderr', `plan-gate: ${(0,_base_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(note)}\n`);
    return _command_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.passed;
};


/***/ })

};
;