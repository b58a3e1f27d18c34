// The words for what is under the pointer.
import { data } from "./data.js";
import { one } from "./dom.js";
import { isMultilayer, layerTitle, nodes, titleOf } from "./nodes.js";
import { follow, selection } from "./selection.js";

/** @type {Map<Element, (event: PointerEvent) => string>} */
const sources = new Map();

/**
 * @param {Element} surface which has no element for each mark
 * @param {(event: PointerEvent) => string} wordsAt
 */
export function offerTips(surface, wordsAt) {
    sources.set(surface, wordsAt);
}

/** @param {number | undefined} node */
export function wordsOfNode(node) {
    if (node === undefined) {
        return "";
    }
    const { partition } = selection();
    const layer = isMultilayer ? `, ${layerTitle(nodes.layers[node])}` : "";
    return `${titleOf(node)}${layer}${partition ? `: community ${partition.communityOf[node] + 1}` : ""}`;
}

/** @param {PointerEvent} event */
function wordsFor(event) {
    const target = document.elementFromPoint(event.clientX, event.clientY);
    const mark = /** @type {SVGElement | null | undefined} */ (target?.closest("svg :is( [data-domain], [data-tip])"));
    if (!mark) {
        return (target && sources.get(target)?.(event)) ?? "";
    }
    const { tip, domain } = mark.dataset;
    return tip ?? data.domains[Number(domain)].words;
}

export function showTips() {
    const tip = one("#tip");
    /** @type {PointerEvent | undefined} */
    let last;
    const show = () => {
        tip.textContent = last ? wordsFor(last) : "";
        tip.hidden = tip.textContent === "";
        if (last) {
            const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
            tip.style.left = `${Math.max(4, Math.min(last.clientX + 12, room))}px`;
            tip.style.top = `${Math.max(4, last.clientY - tip.offsetHeight - 10)}px`;
        }
    };
    document.addEventListener("pointermove", (event) => ((last = event), show()));
    document.addEventListener("scroll", () => ((last = undefined), show()));
    follow(show);
}
