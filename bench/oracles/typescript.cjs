// For each path on standard input, prints a digest of its syntax tree, or "invalid".
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const ts = require("typescript");

/** What a compiler keeps of the text in an element. */
function shown(text) {
  return text.replace(/^[ \t]*\n\s*|\s*\n[ \t]*$/g, "").replace(/[ \t]*\n\s*/g, " ");
}

function describe(node) {
  const isText = ts.isJsxText(node);
  const text = isText ? shown(node.text) : ts.isSourceFile(node) ? "" : (node.rawText ?? node.text);
  if (isText && text === "") {
    return "";
  }
  const own = [node.kind, text, node.operator, node.token, node.isTypeOnly];
  let description = "(" + JSON.stringify(own) + (node.flags & ts.NodeFlags.BlockScoped);
  ts.forEachChild(node, (child) => {
    description += describe(child);
  });
  return description + ")";
}

for (const path of readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  const digest = createHash("sha1").update(describe(file)).digest("hex");
  console.log(file.parseDiagnostics.length > 0 ? "invalid" : digest);
}
