// A translator, or an extension that rewrites text, puts elements of its own in the place of text nodes. React still
// holds the nodes. Left alone, it would crash on removing one, and go on updating others that are no longer on the page.

/** What stands in the place of each text node that was taken off the page. */
const standIns = new WeakMap<Node, Node[]>();
let observer: MutationObserver | undefined;

/** Puts the text back as React last wrote it. The translator then sees it, and translates it afresh. */
function restore(text: Node): void {
  const nodes = standIns.get(text)?.filter((node) => node.parentNode !== null) as ChildNode[] | undefined;
  standIns.delete(text);
  if (text.parentNode || !nodes) return;
  nodes[0]?.before(text);
  for (const node of nodes) node.remove();
}

function notice(records: MutationRecord[]): void {
  const added = new Set(records.flatMap((record) => [...record.addedNodes]));
  const claimed = new Set<Node>();
  const isForeign = (node: Node | null): node is Node =>
    node !== null &&
    added.has(node) &&
    !claimed.has(node) &&
    !Object.keys(node).some((key) => key.startsWith("__react"));
  for (const { removedNodes, addedNodes, previousSibling, nextSibling } of records) {
    for (const text of removedNodes) {
      if (!(text instanceof Text) || text.parentNode) continue;
      const nodes =
        addedNodes.length > 0 ? [...addedNodes] : [previousSibling, nextSibling].filter(isForeign).slice(0, 1);
      for (const node of nodes) claimed.add(node);
      standIns.set(text, nodes);
      observer?.observe(text, { characterData: true });
    }
  }
  for (const { type, target } of records) if (type === "characterData") restore(target);
}

/** The child of `parent` that is `node` or holds it, since a node may also have been wrapped. */
function childFor(parent: Node, node: Node): Node | null {
  if (node.parentNode !== parent) {
    notice(observer?.takeRecords() ?? []);
    restore(node);
  }
  return [...parent.childNodes].find((child) => child.contains(node)) ?? null;
}

/** Call it once, before the page is drawn. */
export function tolerateRewrittenText(): void {
  observer = new MutationObserver(notice);
  observer.observe(document.documentElement, { childList: true, subtree: true });
  const { prototype } = Node;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- They are called with `this` below.
  const { removeChild, insertBefore } = prototype;
  prototype.removeChild = function <Child extends Node>(this: Node, child: Child): Child {
    childFor(this, child);
    if (child.parentNode) removeChild.call(child.parentNode, child);
    return child;
  };
  prototype.insertBefore = function <Added extends Node>(this: Node, node: Added, next: Node | null): Added {
    insertBefore.call(this, node, next && childFor(this, next));
    return node;
  };
}
