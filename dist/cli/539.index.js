"use strict";
exports.id = 539;
exports.ids = [539];
exports.modules = {

/***/ 3539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validate: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5124);
/* harmony import */ var _io_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8364);
/* harmony import */ var _io_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6637);
/* harmony import */ var _rules_policy_extends_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8947);
/* harmony import */ var _rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6176);






const validate = async (args, workspace) => {
    const { positionals, options } = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .parseArguments */ .We)(args, { policy: _io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runOptions */ .Ku.policy }, { name: 'POLICY', least: 0, most: 1 });
    const named = positionals[0] ?? options.policy;
    const { name, rules, off, waivers, warnings, remotes } = await (0,_io_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .loadPolicy */ .t)(workspace, named);
    const expired = waivers.filter((waiver) => (0,_rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_3__/* .isExpired */ ._d)(waiver, (0,_io_run_js__WEBPACK_IMPORTED_MODULE_1__/* .today */ .Ec)()));
    (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(workspace, [
        ...(named === undefined && _rules_policy_extends_js__WEBPACK_IMPORTED_MODULE_2__/* .PACKS */ .pI.includes(name) ? ['There is no policy file, so the built-in pack applies.'] : []),
        ...remotes.map((remote) => `Read ${remote}.`),
        ...warnings.map(({ text }) => `Warning: ${text}`),
        ...expired.map(({ where, rule, address = ['the plan'], expires = '' }) => `${where}: the waiver of ${rule} for ${address.join(', ')} expired on ${expires}. Remove or renew it.`),
        `${name} is valid: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(rules.length, 'rule')} on, ${off.length} off, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(waivers.length, 'waiver')}${expired.length > 0 ? ` (${expired.length} expired)` : ''}.`,
    ]);
    return _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .dc.passed;
};


/***/ })

};
;