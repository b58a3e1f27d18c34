// The selected node's attributes and path, and the selected community's members, as text.
import { swatchOf } from "./communities.js";
import { data } from "./data.js";
import { element, fillList, one } from "./dom.js";
import { MISSING, isMultilayer, layerTitle, nodes, titleOf, valueOf } from "./nodes.js";
import { follow } from "./selection.js";
import { counted } from "./words.js";

/**
 * @param {import("./partition.js").Partition} partition
 * @param {number[]} own a node's copies
 * @returns {HTMLElement[]} a button for each stretch of layers in one community
 */
function pathOf(partition, own) {
    const ordered = [...own].sort((first, second) => nodes.layers[first] - nodes.layers[second]);
    const starts = [...ordered.keys()].filter((at) => at === 0 || partition.communityOf[ordered[at]] !== partition.communityOf[ordered[at - 1]]);
    return starts.map((start, stretch) => {
        const community = partition.communityOf[ordered[start]];
        const ends = new Set([ordered[start], ordered[(starts[stretch + 1] ?? ordered.length) - 1]]);
        const when = isMultilayer ? `: ${[...ends].map((node) => layerTitle(nodes.layers[node])).join(" to ")}` : "";
        return element(
            "button",
            { type: "button", "data-community": community },
            swatchOf(partition, community),
            `Community ${community + 1}${when}`,
        );
    });
}

/** @param {import("./selection.js").Selection} selection */
function describeNode({ domain, partition, copies }) {
    const facts = nodes.attributes.flatMap((attribute) => {
        const values = [...new Set(copies.map((node) => valueOf(attribute, node)))].filter((value) => value !== MISSING);
        return values.length > 0 && values.length <= 3 ? [`${attribute.name}: ${values.join(", ")}`] : [];
    });
    const confidence = data.descriptions[domain]?.confidence ?? [];
    if (confidence.length > 0) {
        facts.unshift(`confidence ${(copies.reduce((sum, node) => sum + confidence[node], 0) / copies.length / 100).toFixed(2)}`);
    }
    return [
        element("h3", {}, titleOf(copies[0])),
        element("p", { class: "hint" }, facts.join(" · ")),
        ...(partition ? pathOf(partition, copies) : []),
    ];
}

/**
 * @param {import("./partition.js").Partition} partition
 * @param {number} community
 * @returns {number[]} a node for each name in it
 */
function membersOf({ communityOf }, community) {
    const members = [];
    for (let node = 0; node < communityOf.length; node++) {
        if (communityOf[node] === community) {
            members.push(node);
        }
    }
    return isMultilayer ? [...new Map(members.map((node) => [nodes.names[node], node])).values()] : members;
}

export function showMembers() {
    follow((selection) => {
        const { partition, listed, copies } = selection;
        one("#node").replaceChildren(...(copies.length > 0 ? describeNode(selection) : []));
        const members = partition && listed !== undefined ? membersOf(partition, listed) : [];
        one("#detail").hidden = listed === undefined && copies.length === 0;
        one("#member-count").textContent = listed === undefined ? "" : `Community ${listed + 1}: ${counted(members.length, "member")}`;
        /** @param {number} node */
        const render = (node) =>
            element("button", { type: "button", "data-pick": node, "aria-pressed": String(nodes.names[node] === selection.node) }, titleOf(node));
        fillList(one("#members"), members, render, 200);
    });
}
