// Hands the reader a file, named after the page and the partition.
import { data } from "./data.js";
import { isMultilayer, nodes } from "./nodes.js";
import { selection } from "./selection.js";

/**
 * @param {Blob} content
 * @param {string} what it is, such as `network`
 * @param {string} extension
 */
export function download(content, what, extension) {
    const title = document.title
        .replace(/(\.[a-z]\w{0,6})+$/i, "")
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .slice(0, 40)
        .replace(/^-|-$/g, "");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(content);
    link.download = `${title || "champ"}-${what}-${data.domains[selection().domain].label}.${extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Writes a cell as partitions.csv does: an apostrophe keeps a spreadsheet from running text as a formula.
 *
 * @param {string} text
 */
function csvCell(text) {
    const isRisky = /^'*(?:[-=+@ \t-\r]|[#%](?![A-Za-z]))/.test(text) && !/^-(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$/.test(text);
    const safe = isRisky ? `'${text}` : text;
    return /^#|[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {import("./partition.js").Partition} partition */
export function downloadPartition({ communityOf }) {
    const header = isMultilayer ? "node,layer,community\n" : "node,community\n";
    const lines = nodes.names.map((name, node) => {
        const cells = isMultilayer ? [name, nodes.layerNames[nodes.layers[node]]] : [name];
        return `${cells.map(csvCell).join(",")},${communityOf[node] + 1}\n`;
    });
    download(new Blob([header + lines.join("")], { type: "text/csv;charset=utf-8" }), "partition", "csv");
}
