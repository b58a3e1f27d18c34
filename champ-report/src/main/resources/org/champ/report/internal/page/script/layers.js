// The communities from layer to layer, with their events and the selected node's path.
import * as d3 from "d3";
import { drawAlluvial, flowsOf, stackOf } from "./alluvial.js";
import { INK, byCommunity, isLit } from "./colours.js";
import { data } from "./data.js";
import { element, fillList } from "./dom.js";
import { copies, filledLayers, layerTitle, nodes, nodesByLayer } from "./nodes.js";
import { followIn } from "./schedule.js";
import { drawKey, letter, newSheet, widthIn } from "./sheet.js";

const SYMBOLS = new Map([
    ["birth", d3.symbolTriangle],
    ["death", d3.symbolCross],
    ["merge", d3.symbolCircle],
    ["split", d3.symbolDiamond],
    ["renewal", d3.symbolSquare],
]);
const ROW = 12;
const MOST_BLOCKS = 30;

/** @param {import("./data.js").Description["events"][number]} event */
function sentenceOf({ kind, before, after }) {
    const [earlier, later] = [before, after].map((some) => `${some.length > 1 ? "communities" : "community"} ${some.map((each) => each + 1).join(", ")}`);
    return {
        birth: `a new group forms, as ${later}`,
        death: `${earlier} stops being a cohesive group`,
        merge: `${earlier} merge into ${later}`,
        split: `${earlier} splits into ${later}`,
        renewal: `${earlier} goes on, but most of its members are replaced`,
    }[kind];
}

/** @param {import("./alluvial.js").Column} column whose communities keep their order in every layer; the smallest share a block */
function steadyStack(column) {
    const present = new Set(column.communities);
    const ordered = column.partition.bySize.filter((community) => present.has(community));
    const groups = [...ordered.slice(0, MOST_BLOCKS).map((community) => [community]), ordered.slice(MOST_BLOCKS)];
    return stackOf(
        column,
        groups.filter((group) => group.length > 0),
    );
}

/**
 * @param {import("./sheet.js").Sheet} sheet
 * @param {import("./data.js").Description["events"]} events
 * @param {(column: number) => number} x
 * @param {string[]} kinds a row for each
 */
function drawEvents(sheet, events, x, kinds) {
    /** @type {(kind: string, left: number, top: number) => d3.Selection<SVGPathElement, undefined, null, undefined>} */
    const mark = (kind, left, top) =>
        sheet
            .append("path")
            .attr("d", d3.symbol(SYMBOLS.get(kind), 36)())
            .attr("transform", `translate(${left},${top})`)
            .attr("fill", INK);
    kinds.forEach((kind, row) => {
        mark(kind, 24 + 64 * row, 30);
        letter(sheet, 33 + 64 * row, 30, kind, "start");
    });
    for (const [kind, layer, own] of d3.flatGroup(
        events,
        (event) => event.kind,
        (event) => event.layer,
    )) {
        const words = own.map(sentenceOf).join("; ");
        mark(kind, x(filledLayers.indexOf(layer) - 0.5), 48 + ROW * kinds.indexOf(kind))
            .attr("class", "event")
            .attr("data-tip", `${layerTitle(layer)}, ${kind}: ${words}`);
    }
}

/** @param {HTMLElement} figure */
export function showLayers(figure) {
    const itemOf = new Map([...copies.keys()].map((name, item) => [name, item]));
    const items = nodes.names.map((name) => itemOf.get(name) ?? 0);
    const list = figure.appendChild(element("ul", { id: "events", "aria-label": "Events" }));
    followIn(figure, (selection) => {
        const { domain, partition } = selection;
        const events = data.descriptions[domain]?.events ?? [];
        fillList(list, events, (event) => element("span", {}, `${layerTitle(event.layer)}: ${sentenceOf(event)}.`), 12);
        const kinds = [...SYMBOLS.keys()].filter((kind) => events.some((event) => event.kind === kind));
        const room = { width: widthIn(figure), top: kinds.length > 0 ? 46 + ROW * kinds.length : 26, bottom: 400 };
        const sheet = newSheet(figure, "sheet", room.width, 442);
        letter(sheet, room.width / 2, 10, `Partition ${data.domains[domain].label}`);
        letter(sheet, room.width / 2, 432, filledLayers.length < nodesByLayer.length ? "Layer, without the empty ones" : "Layer");
        if (partition) {
            const columns = filledLayers.map((layer) => {
                const communities = new Int32Array(itemOf.size).fill(-1);
                nodesByLayer[layer].forEach((node) => (communities[items[node]] = partition.communityOf[node]));
                return { title: nodes.layerNames[layer], domain, partition, communities };
            });
            const item = itemOf.get(selection.node ?? "") ?? -1;
            drawEvents(
                sheet,
                events,
                drawAlluvial(sheet, flowsOf(columns, columns.map(steadyStack)), room, ({ community }) => isLit(selection, community), item),
                kinds,
            );
        }
        drawKey(figure, byCommunity(selection));
    });
}
