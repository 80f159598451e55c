"use strict";
exports.id = 909;
exports.ids = [909];
exports.modules = {

/***/ 6909:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   merge: () => (/* binding */ merge)
/* harmony export */ });
/* harmony import */ var _io_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8364);
/* harmony import */ var _io_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6637);
/* harmony import */ var _rules_policy_both_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3585);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6176);
/* harmony import */ var _expected_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6193);
/* harmony import */ var _publish_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2882);






const merge = (args, workspace) => {
    const { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans } = _io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku;
    const flags = { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans, ..._expected_js__WEBPACK_IMPORTED_MODULE_4__/* .sinceFlag */ .RB, ..._publish_js__WEBPACK_IMPORTED_MODULE_5__/* .outputFlags */ .Xo };
    const { positionals, options } = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .parseArguments */ .We)(args, flags, { name: 'REPORT', least: 0, most: Infinity });
    const since = (0,_expected_js__WEBPACK_IMPORTED_MODULE_4__/* .sinceOf */ .ek)(options, positionals, 'REPORT');
    (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseOverwriting */ .Fi)(positionals, options.output, workspace);
    return (0,_publish_js__WEBPACK_IMPORTED_MODULE_5__/* .publish */ .mk)(workspace.host, async () => {
        const shards = await (0,_io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .readReports */ .oh)(workspace, positionals, since !== undefined);
        if (since === undefined)
            return (0,_io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeShards */ .Ox)(shards, options);
        const policy = (0,_rules_policy_both_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .enforcing */ .n)(await (0,_io_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .loadPolicy */ .t)(workspace, undefined));
        const rootChanges = (0,_expected_js__WEBPACK_IMPORTED_MODULE_4__/* .rootChangesSince */ .M9)(workspace, since, policy);
        shards.set('the roots', await (0,_io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .reportOnRoots */ .LE)(rootChanges, policy, options));
        return (0,_io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeShards */ .Ox)(shards, { ...options, rootChanges });
    }, options);
};


/***/ })

};
;