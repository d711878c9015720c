"use strict";

const { n, values, rowSums, columnSums, trees } = JSON.parse(document.getElementById("data").textContent);
const size = 2 * n;
const grid = document.querySelector("table");
const panel = document.getElementById("cell");
let chosen;

const cellAt = ([m, k]) => grid.tBodies[0].rows[m - 1].cells[k];
const indexOf = ([m, k]) => (m - 1) * size + k - 1;
const mirrorOf = ([m, k]) => [size + 1 - k, size + 1 - m];
const entry = ([m, k]) => `<i>f</i><sub>${n}</sub>(${m}, ${k})`;

// The root is at the bottom, the leaves are evenly spaced, and a parent is midway between its children.
function drawTree(encoded, [eoc, pom]) {
    const parents = [0, 0, ...Array.from(atob(encoded), byte => byte.charCodeAt(0))];
    const labels = [...parents.keys()].slice(1);
    const childrenOf = label => labels.filter(other => parents[other] === label);
    const [pitch, rise, radius] = [28, 38, 11];
    const places = [];
    let leaves = 0;
    (function place(label, depth) {
        const xs = childrenOf(label).map(child => place(child, depth + 1));
        places[label] = { x: xs.length ? (xs[0] + xs[1]) / 2 : pitch * (leaves++ + 0.5), y: -rise * depth };
        return places[label].x;
    })(1, 0);

    const chain = new Set();
    for (let label = eoc; label; label = parents[label]) {
        chain.add(label);
    }

    const nodes = labels.map(label => {
        const [{ x, y }, parent] = [places[label], places[parents[label]]];
        const roles = [chain.has(label) && "chain", label === eoc && "eoc", label === pom && "pom"].filter(Boolean);
        return `<g class="${roles.join(" ")}">`
            + (parent ? `<line x1="${parent.x}" y1="${parent.y - radius}" x2="${x}" y2="${y + radius}"/>` : "")
            + `<rect x="${x - radius}" y="${y - radius}" width="${2 * radius}" height="${2 * radius}" rx="${label === pom ? 0 : radius}"/>`
            + `<text x="${x}" y="${y + 4}">${label}</text></g>`;
    });
    const typed = label => label + (childrenOf(label).length ? `[${childrenOf(label).map(typed)}]` : "");
    const top = Math.min(...labels.map(label => places[label].y)) - pitch / 2;
    const [width, height] = [pitch * leaves, pitch / 2 - top];

    // A wide tree shrinks while its labels can be read, and then scrolls.
    return `<figure><svg viewBox="0 ${top} ${width} ${height}" style="width:${width}px;max-width:max(100%,${0.55 * width}px)" role="img">`
        + `<title>${typed(1)}</title>${nodes.join("")}</svg></figure>`;
}

function describe(place) {
    const [m, k] = place;
    const mirror = mirrorOf(place);
    const value = values[indexOf(place)];
    const some = trees[indexOf(place)].split(" ").filter(Boolean);
    const which = value === "1" ? "Its only tree" : value === String(some.length) ? "All its trees" : `${some.length} of its trees, drawn at random`;
    return `<h2>${entry(place)} = <span id="value">${value}</span></h2><dl>`
        + `<dt>mirror cell</dt><dd><button id="mirror">${entry(mirror)}</button> = <span id="mirror-value">${values[indexOf(mirror)]}</span></dd>`
        + `<dt>sum of row ${m}</dt><dd id="row-sum">${rowSums[m - 1]}</dd>`
        + `<dt>sum of column ${k}</dt><dd id="column-sum">${columnSums[k - 1]}</dd></dl>`
        + (some.length
            ? `<p>${which}. The minimal chain is blue and ends at ${m}; the square is ${k}, the parent of ${size + 1}.</p>`
            : `<p>No tree has eoc = ${m} and pom = ${k}.</p>`)
        + `<div class="trees">${some.map(tree => drawTree(tree, place)).join("")}</div>`;
}

// Only the chosen cell is a tab stop, so that Tab leaves the grid at once.
function mark(place, isChosen) {
    const cell = cellAt(place);
    cell.tabIndex = isChosen ? 0 : -1;
    cell.setAttribute("aria-selected", isChosen);
    cellAt(mirrorOf(place)).classList.toggle("mirror", isChosen);
    cell.parentElement.lastElementChild.classList.toggle("chosen", isChosen);
    grid.tFoot.rows[0].cells[place[1]].classList.toggle("chosen", isChosen);
}

function choose(place) {
    if (chosen) {
        mark(chosen, false);
    }

    chosen = place.map(label => Math.min(size, Math.max(1, label)));
    mark(chosen, true);
    panel.innerHTML = describe(chosen);
}

function moveTo(place) {
    choose(place);
    cellAt(chosen).focus();
}

grid.tBodies[0].addEventListener("click", event => {
    const cell = event.target.closest("td:not(.sum)");
    if (cell) {
        moveTo([cell.parentElement.sectionRowIndex + 1, cell.cellIndex]);
    }
});

grid.addEventListener("keydown", event => {
    const [m, k] = chosen;
    const target = {
        ArrowUp: [m - 1, k],
        ArrowDown: [m + 1, k],
        ArrowLeft: [m, k - 1],
        ArrowRight: [m, k + 1],
        Home: [m, 1],
        End: [m, size],
        PageUp: [1, k],
        PageDown: [size, k],
    }[event.key];
    if (target && !event.altKey && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        moveTo(target);
    }
});

panel.addEventListener("click", event => {
    if (event.target.closest("#mirror")) {
        moveTo(mirrorOf(chosen));
    }
});

choose([n + 1, Math.max(1, n - 1)]);
