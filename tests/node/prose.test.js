// What `hanlattice check --fix` changes in a project, and what it leaves.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, command, folderOf, savedAs } from "../support/index.js";

const WRONG = "我们因该走了";
const RIGHT = "我们应该走了";
/** In each sample, % is an error in prose, and @ the same error where it must stay. */
const SAMPLES = {
  "a.md": `---\ntitle: @\n---\n# %\n\n[%](#@ "@")，![%](@.png)，[@]，<https://example.org/@>，\`\`@\`\`。\n\n    @\n
1. ~~~\n   @\n   ~~~\n\n> %。<code>@</code> $@$\n\n| 甲 |\n|---|\n| % |\n\n<div id="@">\n%\n</div>\n\n[@]: /@\n\nList<var> 类型\n\n%。{{ @ }}\n`,
  "a.html": `<title>%</title><!-- @ --><style>a::after{content:"@"}</style><p title="@" class=@>%&amp;&nbsp;</p>
<pre><b>@</b>\n@</pre><script>if (a<b) "</p>@"</script><svg/><select><option>@<option>@</select><textarea>@</textarea><li>%`,
  "a.json": '{"@": ["%", {"@": "\\"%\\"\\n```"}], // @\n "b": "{@}，<a href=\'@\'>%</a>"}\n',
  "a.jsonl": '{"@": "%"}\n{"@": "%"}\n',
  "a.po":
    'msgid ""\nmsgstr "Team: @\\n"\n\n# @\nmsgctxt "@"\nmsgid ""\n"@"\nmsgid_plural "@"\nmsgstr[0] "OK\\n"\n"%"\n#~ msgstr "@"\n',
  "a.srt": "1\n00:00:01,000 --> 00:00:02,000\n<i>%</i>\n%\n",
  "a.vtt": "WEBVTT @\n\nNOTE @\n\n@\n00:01.000 --> 00:02.000\n<v @>%\n",
  "a.ass": "[Events]\nFormat: Layer, Style, Name, Text\nDialogue: 0,@,@,{\\fn@}%\\N%\nComment: 0,a,b,@\n",
  "a.txt": "- ```\n  @\n  ```\n\n%。\n",
};
const written = (sample, prose) => sample.replaceAll("%", prose).replaceAll("@", WRONG);

for (const [encoding, end] of [
  ["utf-8", "\n"],
  ["bom", "\r\n"],
  ["gb18030", "\r\n"],
  ["utf-16le", "\r"],
]) {
  test(`only prose is corrected, in ${encoding}`, () => {
    const saved = (sample, prose) => savedAs(encoding, written(sample, prose).replaceAll("\n", end));
    const samples = Object.entries(SAMPLES);
    const folder = folderOf(
      Object.fromEntries(samples.map(([name, sample]) => [name, saved(sample, WRONG)])),
    );
    const { status, stderr } = cli(["check", "--fix", folder]);
    assert.deepEqual([status, stderr], [0, ""]);
    const decoder = new TextDecoder(encoding.replace("bom", "utf-8"), { ignoreBOM: true });
    for (const [name, sample] of samples)
      assert.equal(
        decoder.decode(readFileSync(join(folder, name))),
        decoder.decode(saved(sample, RIGHT)),
        name,
      );
  });
}

test("words are read across markup and escapes, and a correction never becomes markup", () => {
  const escaped = (text) => `"${[...text].map((char) => `\\u${char.charCodeAt(0).toString(16)}`).join("")}"`;
  const folder = folderOf({
    "a.md": "我们**因**该走了。联系**客**服。\n",
    "a.json": `[${escaped(WRONG)}, "联系客服"]`,
    "a.html": "我们&#22240;该走了。联系客服",
  });
  const own = join(folderOf({ "own.tsv": '联系客服\t联系<"支持">\n' }), "own.tsv");
  const { status, stdout, stderr } = cli(["check", "--fix", "--corrections", own, folder]);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  assert.equal(read("a.md"), "我们**应**该走了。联系**客**服。\n");
  assert.equal(read("a.json"), `[${escaped(RIGHT)}, "联系<\\"支持\\">"]`);
  assert.equal(read("a.html"), '我们应该走了。联系&lt;"支持">');
  assert.match(stdout, /a\.md:1:5: 因 → 应/);
  assert.match(stderr, /a\.md: 1 of its findings have markup/);
  assert.equal(status, 1);
});

test("a folder is checked without what is ignored, excluded, linked or code, and past a faulty file", () => {
  const kept = ["node_modules/a/a.md", "dist/a.md", "docs/a.log.txt", "docs/old/a.md", "drafts/a.md", "a.js"];
  const fixed = ["docs/a.md", "z.txt"];
  const folder = folderOf({
    ...Object.fromEntries([...kept, ...fixed].map((name) => [name, WRONG])),
    ".gitignore": "dist/\n",
    "docs/.gitignore": "*.log.txt\n",
    "bad.txt.gz": Buffer.from([0x1f, 0x8b, 0, 0]),
    "bad.json": '{\n"a": "never closed',
  });
  const outside = folderOf({ "a.txt": WRONG });
  symlinkSync(join(outside, "a.txt"), join(folder, "link.txt"));
  symlinkSync(outside, join(folder, "linked"));
  const { status, stderr } = cli(["check", "--fix", "--exclude", "docs/old", "--exclude", "dra*", folder]);
  assert.equal(status, 2);
  assert.match(stderr, /bad\.json:2: not valid JSON.*cannot read \S+bad\.txt\.gz/s);
  for (const name of kept) assert.equal(readFileSync(join(folder, name), "utf8"), WRONG, name);
  for (const name of fixed) assert.equal(readFileSync(join(folder, name), "utf8"), RIGHT, name);
  assert.equal(readFileSync(join(outside, "a.txt"), "utf8"), WRONG);
  assert.equal(cli(["check", join(folder, "a.js")]).status, 1);
});

test("text that the chosen script leaves unchecked is no success", () => {
  assert.equal(cli(["check", "--script", "hans"], "我們因該走了。\n").status, 2);
  assert.match(cli(["check"], "我们因该走了。我們因該走了。\n").stdout, /应.*\n.*應/);
});

for (const encoding of ["utf-8", "bom", "gb18030", "big5", "utf-16le"]) {
  test(`patch applies the diff of a ${encoding} file`, () => {
    const text = (word) => `我們${word}該走了。\r\n${"好。\r\n".repeat(9)}甲\r我們${word}該走了。`;
    const cwd = folderOf({ "my notes.txt": savedAs(encoding, text("因")) });
    const input = spawnSync(command, ["check", "--diff", "my notes.txt"], { cwd }).stdout;
    assert.equal(spawnSync("patch", ["-p0"], { cwd, input }).status, 0);
    assert.deepEqual(readFileSync(join(cwd, "my notes.txt")), savedAs(encoding, text("應")));
  });
}
