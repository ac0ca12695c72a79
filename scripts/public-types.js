// Prints the declarations of everything that the built entries export, without their comments.
// It fails if one of them names a type that its entry does not export.
import ts from 'typescript';

const ENTRIES = {
  'mba-diff and mba-diff/lite': 'dist/esm/index.d.ts',
  'mba-diff/async': 'dist/esm/async/index.d.ts',
};
const program = ts.createProgram(Object.values(ENTRIES), {
  module: ts.ModuleKind.Node16,
  lib: ['lib.es2022.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());

/** The classes, interfaces and type aliases of ours that `node` names. */
function namedTypes(node, found = new Set()) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const { flags, declarations } = symbol ? resolved(symbol) : {};
  const { Class, Interface, TypeAlias } = ts.SymbolFlags;
  if (flags & (Class | Interface | TypeAlias) && declarations.some(isOurs)) {
    found.add(resolved(symbol));
  }
  ts.forEachChild(node, (child) => void namedTypes(child, found));
  return found;
}

const printed = new Set();
for (const [entry, path] of Object.entries(ENTRIES)) {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
  const symbols = new Set(exported.map(resolved));
  console.log(`// ${entry}\n`);
  for (const symbol of exported) {
    const { declarations } = resolved(symbol);
    for (const type of declarations.flatMap((node) => [...namedTypes(node)])) {
      if (!symbols.has(type)) throw new Error(`${entry}: ${symbol.name} names ${type.name}`);
    }
    const texts = declarations.map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
    );
    console.log(printed.has(declarations) ? `${symbol.name}, as above` : `${texts.join('\n')}\n`);
    printed.add(declarations);
  }
}
