import type { CallExpression, Class, Node, Program } from "oxc-parser";
import { ScopeTracker, type ScopeTrackerNode, walk } from "oxc-walker";
import { type Imports, importsOf, isOurs } from "./imports.ts";
import { Lines } from "./lines.ts";
import { isWrapper, keysOf, unwrapped } from "./nodes.ts";
import { parse } from "./parse.ts";

export type Binding = ScopeTrackerNode;

/** A parsed module that knows each node's parent, and which declaration each name refers to. */
export class Tree {
  readonly program: Program;
  readonly lines: Lines;
  readonly imports: Imports;
  readonly calls: CallExpression[] = [];
  readonly classes: Class[] = [];
  /** Every identifier's text, so that new ones can differ. */
  readonly names = new Set<string>();
  /** The names that the module declares, in any scope. */
  readonly declared = new Set<string>();
  private readonly parents = new Map<Node, Node>();
  private readonly bindings = new Map<Node, Binding>();
  private readonly uses = new Map<Binding, Node[]>();
  /** Where the code that follows each `blockwise-ignore` comment begins. */
  private readonly ignored: Set<number>;

  constructor(
    readonly code: string,
    readonly filename: string,
    private readonly isEvaluated = false,
  ) {
    const { program, comments } = parse(code, filename);
    this.program = program;
    this.lines = new Lines(code);
    this.imports = importsOf(program);
    const ignoring = comments.filter(({ value }) => /^\W*blockwise-ignore\b/.test(value));
    this.ignored = new Set(ignoring.map(({ end }) => this.nextCode(end)));
    // Declarations are hoisted, so all must be known before any name is looked up.
    const scopeTracker = new ScopeTracker({ preserveExitedScopes: true });
    walk(program, { scopeTracker });
    scopeTracker.freeze();
    walk(program, { scopeTracker, enter: (node, parent) => this.note(node, parent, scopeTracker) });
  }

  parentOf(node: Node): Node {
    return this.parents.get(node) ?? this.program;
  }

  /** The node with any brackets and types that are around it. */
  wrapped(node: Node): Node {
    while (isWrapper(this.parentOf(node))) node = this.parentOf(node);
    return node;
  }

  bindingOf(name: Node): Binding | undefined {
    return this.bindings.get(name);
  }

  /** Where a binding is named, its declaration aside. */
  usesOf(binding: Binding): Node[] {
    return (this.uses.get(binding) ?? []).filter((use) => use !== binding.node);
  }

  /** The name under which Blockwise exports what an expression refers to, if it refers to that. */
  exportOf(expression: Node): string | undefined {
    const node = unwrapped(expression);
    const isMember = node.type === "MemberExpression" && !node.computed && !node.optional;
    const binding = this.bindings.get(isMember ? node.object : node);
    if (binding?.type !== "Import" || !isOurs(binding.importNode)) return undefined;
    const specifier = binding.node;
    if (isMember) return specifier.type === "ImportNamespaceSpecifier" ? textOf(node.property) : undefined;
    return specifier.type === "ImportSpecifier" ? textOf(specifier.imported) : undefined;
  }

  /** Whether nothing can see an expression's value. */
  isDiscarded(expression: Node): boolean {
    return !this.isEvaluated && this.parentOf(expression).type === "ExpressionStatement";
  }

  isIgnored(node: Node): boolean {
    for (; this.ignored.size > 0 && node !== this.program; node = this.parentOf(node)) {
      if (this.ignored.has(node.start)) return true;
    }
    return false;
  }

  private nextCode(from: number): number {
    const blank = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
    blank.lastIndex = from;
    blank.test(this.code);
    return blank.lastIndex;
  }

  private note(node: Node, parent: Node | null, scopes: ScopeTracker): void {
    if (!parent) return;
    this.parents.set(node, parent);
    if (node.type === "CallExpression") this.calls.push(node);
    else if (node.type === "ClassDeclaration" || node.type === "ClassExpression") this.classes.push(node);
    else if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      this.names.add(node.name);
      const binding = isKey(node, parent) ? null : scopes.getDeclaration(node.name);
      if (!binding) return;
      this.bindings.set(node, binding);
      if (this.uses.get(binding)?.push(node)) return;
      this.uses.set(binding, [node]);
      this.declared.add(node.name);
    }
  }
}

/** Whether an identifier only names a property or a label. Any other is taken for a use, which errs on the safe side. */
function isKey(node: Node, parent: Node): boolean {
  const { property, key, label, computed, shorthand } = keysOf(parent);
  return label === node || (!computed && (property === node || (key === node && !shorthand)));
}

function textOf(name: Node): string | undefined {
  return name.type === "Identifier" ? name.name : name.type === "Literal" ? String(name.value) : undefined;
}
