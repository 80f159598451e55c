"use strict";
exports.id = 945;
exports.ids = [945];
exports.modules = {

/***/ 5945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  graph: () => (/* binding */ graph)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./build/base/errors.js
var errors = __webpack_require__(942);
// EXTERNAL MODULE: ./build/base/words.js
var words = __webpack_require__(5124);
// EXTERNAL MODULE: ./build/gate/facts.js + 43 modules
var facts = __webpack_require__(4176);
// EXTERNAL MODULE: ./build/io/plans/plans.js + 15 modules
var plans = __webpack_require__(8543);
// EXTERNAL MODULE: ./build/io/run.js + 9 modules
var run = __webpack_require__(6637);
// EXTERNAL MODULE: ./build/language/schema.js
var schema = __webpack_require__(4323);
// EXTERNAL MODULE: ./build/base/printable.js
var printable = __webpack_require__(6950);
// EXTERNAL MODULE: ./build/terraform/plan/change.js
var change = __webpack_require__(4284);
// EXTERNAL MODULE: ./build/report/render/diagram.js
var diagram = __webpack_require__(406);
// EXTERNAL MODULE: ./build/report/render/json.js
var json = __webpack_require__(8117);
;// CONCATENATED MODULE: ./build/report/render/graph.js
/** The output of the `graph` command. It is the one renderer that sees a plan, and so masks for itself. */




const GRAPH_FORMATS = ['mermaid', 'dot', 'json'];
/** An arrow points from a block to what it depends on, as in `terraform graph`. */
function renderGraph({ blocks, edges }, format, masker) {
    const nodes = blocks.map(({ address, instances }) => ({
        address,
        instances: instances.map((instance) => ({
            address: masker.address(instance.address),
            action: instance instanceof change/* Change */.lY ? instance.action.kind : 'no-op',
        })),
    }));
    if (format === 'json')
        return (0,json/* renderJson */.h)({ nodes, edges });
    const isDestroyed = ({ instances }) => instances.some(({ action }) => action === 'delete' || action === 'replace');
    if (format === 'dot') {
        const quoted = (text) => `"${(0,printable/* printable */.g$)(text).replace(/["\\]/g, '\\$&')}"`;
        const declared = nodes.map((node) => `  ${quoted(node.address)}${isDestroyed(node) ? ' [color=red, fontcolor=red]' : ''};`);
        const arrows = edges.map(({ from, to }) => `  ${quoted(from)} -> ${quoted(to)};`);
        return ['digraph plan {', '  rankdir=RL;', '  node [shape=box];', ...declared, ...arrows, '}', ''].join('\n');
    }
    const ids = new Map(nodes.map(({ address }, at) => [address, `n${at}`]));
    const declared = nodes.map((node, at) => `  ${(0,diagram/* mermaidNode */._W)(`n${at}`, node.address, node.instances.length)}${isDestroyed(node) ? ':::destroyed' : ''}`);
    const arrows = edges.map(({ from, to }) => `  ${ids.get(from) ?? ''} --> ${ids.get(to) ?? ''}`);
    return ['flowchart RL', ...declared, ...arrows, `  ${diagram/* DESTROYED_STYLE */.cQ}`, ''].join('\n');
}

// EXTERNAL MODULE: ./build/base/collections.js
var collections = __webpack_require__(176);
// EXTERNAL MODULE: ./build/terraform/plan/address.js
var address = __webpack_require__(5482);
// EXTERNAL MODULE: ./build/terraform/graph/walk.js
var walk = __webpack_require__(7974);
;// CONCATENATED MODULE: ./build/terraform/graph/blocks.js



/** The graph as people read it: one node a block, without the stored edges that other edges already imply. */
function blockGraph(graph) {
    const resources = graph.nodes.filter(({ isResource }) => isResource);
    const groups = [...(0,collections/* groupBy */.$z)(resources, ({ block }) => block)].sort(([left], [right]) => (0,address/* compareAddresses */.Qb)(left, right));
    const dependencies = new Map();
    const dependents = new Map();
    for (const [address, nodes] of groups) {
        const blocks = new Set((0,walk/* adjacent */.HQ)(nodes, walk/* allEdges */.uP).map(({ block }) => block));
        blocks.delete(address);
        dependents.set(address, blocks);
        for (const block of blocks)
            (0,collections/* append */.BC)(dependencies, block, address);
    }
    const edges = groups.flatMap(([to, nodes]) => {
        const direct = new Set((0,walk/* adjacent */.HQ)(nodes, walk/* directEdges */.mj).map(({ block }) => block));
        const all = dependents.get(to) ?? new Set();
        const between = (from, via) => all.has(via) && !dependents.get(from)?.has(via);
        const implied = (from) => (dependencies.get(from) ?? []).some((via) => between(from, via));
        const kept = [...all].filter((from) => direct.has(from) || !implied(from));
        return kept.sort(address/* compareAddresses */.Qb).map((from) => ({ from, to }));
    });
    return {
        blocks: groups.map(([address, nodes]) => ({ address, instances: nodes.flatMap(({ instances }) => instances) })),
        edges,
    };
}

// EXTERNAL MODULE: ./build/terraform/graph/dependents.js
var graph_dependents = __webpack_require__(4907);
// EXTERNAL MODULE: ./build/cli/commands/command.js
var command = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/cli/commands/graph.js











const flags = {
    format: schemas/* _default */.Rvf(schemas/* enum */.k5n(GRAPH_FORMATS), 'mermaid'),
    dependents: schemas/* optional */.lqM(schema/* text */.Qq),
    source: run/* runOptions */.Ku.source,
};
/** Comparing a mistyped address with more than this many would take long and help little. */
const MOST_SUGGESTED = 2000;
const graph = async (args, workspace) => {
    const { positionals, options } = (0,command/* parseArguments */.We)(args, flags, { name: 'PLAN', least: 1, most: 1 });
    const reading = { source: options.source, ignoresOtherStates: true };
    await (0,plans/* eachPlan */.j)(workspace, positionals, reading, (plan, source, isLast) => {
        if (!isLast)
            throw new errors/* GateError */.u(`${positionals.join()} holds several plans, and each has a graph of its own. Name one.`);
        const { graph: built, masker } = (0,facts/* factsOf */.x)(plan, source, { values: 'hide' });
        if (options.dependents === undefined) {
            workspace.host.streams.write('stdout', renderGraph(blockGraph(built()), options.format, masker));
            return;
        }
        const dependents = (0,graph_dependents/* dependentsOf */.y)(built(), options.dependents);
        if (dependents)
            return (0,command/* print */.yy)(workspace, dependents.map(({ address }) => masker.address(address)));
        const addresses = plan.entries.slice(0, MOST_SUGGESTED).map(({ address }) => masker.address(address));
        throw new errors/* GateError */.u(`${plan.name} has no resource or module ${options.dependents}. ${(0,words/* suggest */.ZA)(options.dependents, addresses)}`);
    });
    return command/* EXIT */.dc.passed;
};


/***/ })

};
;