// An ESLint rule. Apps compile their dependencies again, often by Babel in loose mode, which takes
// whatever is spread or destructured for an array, and joins a template with `+`.
import ts from 'typescript';

export const survivesLooseMode = {
  meta: {
    type: 'problem',
    messages: {
      array: "Babel's loose mode takes this {{type}} for an array: use Array.from.",
      primitive: "Babel's loose mode would ask this {{type}} for its valueOf: use String.",
    },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();
    const isArray = (type) =>
      checker.isArrayType(type) ||
      checker.isTupleType(type) ||
      (type.getBaseTypes() ?? []).some(isArray);
    const isPrimitive = ({ flags }) =>
      !(flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Unknown));

    const expect = (messageId, fits, node) => {
      const declared = services.getTypeAtLocation(node);
      const type = checker.getBaseConstraintOfType(declared) ?? declared;
      if ((type.isUnion() ? type.types : [type]).every(fits)) return;
      context.report({ node, messageId, data: { type: checker.typeToString(type) } });
    };
    return {
      ':not(ObjectExpression) > SpreadElement': ({ argument }) =>
        expect('array', isArray, argument),
      ArrayPattern(node) {
        const { type, right } = node.parent;
        expect('array', isArray, type === 'AssignmentExpression' ? right : node);
      },
      TemplateLiteral({ expressions }) {
        for (const node of expressions) expect('primitive', isPrimitive, node);
      },
    };
  },
};
