// Copies into `Methods` and `ArrayMethods`, in the built declarations, the members that they inherit. TypeScript
// instantiates every base of an interface for each type of element, which would be a quarter of a chain's checking time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const FLATTENED = ["Methods", "ArrayMethods"];

function flatten(path) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const interfaces = file.statements.filter(ts.isInterfaceDeclaration);

  const membersOf = (base) => {
    const declared = interfaces.find(({ name }) => name.text === base.expression.getText());
    const isAlike = declared?.typeParameters.every(({ name }, i) => name.text === base.typeArguments[i].getText());
    if (!isAlike || declared.heritageClauses) {
      throw new Error(`${base.getText()} must be in ${path}, call its parameters T and K, and extend nothing`);
    }
    return declared.members.map((member) => member.getFullText()).join("");
  };

  let { text } = file;
  for (const { heritageClauses, members } of interfaces.filter(({ name }) => FLATTENED.includes(name.text)).reverse()) {
    const inherited = heritageClauses?.[0].types.map(membersOf).join("");
    if (inherited) text = `${text.slice(0, heritageClauses.pos)} {${inherited}${text.slice(members.pos)}`;
  }
  writeFileSync(path, text);
}

for (const name of readdirSync("dist")) if (/\.d\.c?ts$/.test(name)) flatten(`dist/${name}`);
