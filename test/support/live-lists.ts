// Two ways to apply the steps of `listUpdates`, each of which checks them.

export function replayByIndex(a, steps) {
  const list = [...a];
  for (const { op, pos, from = pos, to = pos, elem, before } of steps) {
    if (op !== 'ins' && list.splice(from, 1)[0] !== elem) throw new Error(`wrong place: ${from}`);
    if (op === 'del') continue;
    if (to > list.length || list[to] !== before) throw new Error(`wrong neighbour at ${to}`);
    list.splice(to, 0, elem);
  }
  return list;
}

export function replayByLinks(a, steps) {
  const end = {};
  end.next = end.previous = end;
  const link = (node, next = end) => {
    Object.assign(node, { next, previous: next.previous });
    node.previous.next = next.previous = node;
  };
  a.forEach((node) => link(node));
  for (const { op, elem, before } of steps) {
    if (op !== 'ins') [elem.previous.next, elem.next.previous] = [elem.next, elem.previous];
    if (op !== 'del') link(elem, before);
  }
  const list = [];
  for (let node = end.next; node !== end; node = node.next) list.push(node);
  return list;
}
