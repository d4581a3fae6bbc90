// The engine of the instructor's page against the native program, byte for byte.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ask, engine, generatedOn, given, gradedByTheEngine } from "./class-engine";
import { assertSameFiles, bytesAt, filesAt, filesIn, zipped } from "./instructor";
import { cfgrade, generate, read, root, scratch, specPath, write } from "./program";

const specOf = (name: string) => readFileSync(specPath(name), "utf8");
const exercise = write("exercise.yaml", "grammar: S -> aSb | ab\nsteps: [{id: G1}]\n");

// The first has few languages, so that variants are drawn again.
for (const [name, count, engines] of [
  ["write-grammar", 40, 3],
  ["homework", 8, 1],
  ["final-exam", 2, 3],
] as const) {
  test(`a class of ${name} is generated on ${engines} engines and added to alike`, async () => {
    const zip = write(`${name}.zip`, await generatedOn(engines, { spec: specOf(name), seed: "top-secret", count }));
    assertSameFiles(filesIn(zip), filesAt(generate(name, count)));
    if (name === "write-grammar") assert.match(read(`${name}/class.json`), /"attempt": [1-9]/);
    const updated = ask("enrol", { ...given("class", zip), count: count + 2 });
    assert.equal(updated.newcomers, 2);
    cfgrade("generate", specPath(name), "--count", String(count + 2), "--out", zip, "--update");
    assert.ok(bytesAt(zip).equals(updated.files.get("class.zip")!));
  });
}

test("a group whose members fall to different engines has one variant", async () => {
  const spec = `${specOf("cnf")}variants: per-group\n`;
  const roster = given("roster", write("groups.csv", "id,group\n1,A\n2,A\n3,B\n4,C\n5,B\n"));
  const order = { spec, seed: "s", roster: { path: roster.path, idColumn: "", encoding: "" }, mount: roster.mount };
  cfgrade("generate", write("groups.yaml", spec), "--seed", "s", "--roster", "groups.csv", "--out", "groups");
  assertSameFiles(filesIn(write("groups.zip", await generatedOn(2, order))), filesAt("groups"));
});

test("every export is the same", () => {
  const folder = generate("write-automaton", 3);
  const zip = write("packed.zip", zipped(Object.fromEntries(filesAt(folder))));
  const program = new Map([
    ["cfgrade", bytesAt(write("tiny", "\x7fELF"))],
    ["web/homework.html", readFileSync(join(root, "build/web/homework.html"))],
  ]);
  for (const platform of ["page", "scorm", "gradescope", "prairielearn", "github", "gitlab", "classroom50", "vpl"]) {
    const { path, mount } = given("class", zip);
    const { files, programs } = ask("export", { path, platform, feedback: "witness", mount: { ...mount, program } });
    const isAPage = ["page", "scorm"].includes(platform);
    cfgrade(
      "export",
      platform,
      folder,
      "--out",
      platform,
      "--feedback",
      "witness",
      ...(isAPage ? [] : ["--program", "tiny"]),
    );
    assertSameFiles(files, filesAt(platform));
    const executable = execFileSync("find", [
      join(scratch, platform),
      "-type",
      "f",
      "-perm",
      "-u+x",
      "-printf",
      "%P\n",
    ]);
    assert.deepEqual(programs.sort(), executable.toString().split("\n").filter(Boolean).sort());
  }
});

test("the self-test finds the same", () => {
  const { text } = ask("selftest", { spec: specOf("cnf"), seed: "1", count: 1 });
  assert.equal(
    `${text} Repeat this run with --seed 1\n`,
    cfgrade("selftest", specPath("cnf"), "--seed", "1", "--count", "1"),
  );
});

test("awkward zips and documents are read alike, and a damaged one is never a 0", () => {
  execFileSync("python3", ["-B", join(root, "web/tests/awkward_downloads.py")], { cwd: scratch });
  for (const download of ["awkward.zip", "prefixed.zip"]) {
    const { files, students } = gradedByTheEngine(exercise, download, `${download}-grades`);
    const outcomes = students.map(({ id, status, score }) => `${id} ${score === 1 ? "right" : status}`);
    assert.deepEqual(
      outcomes,
      students.map(({ id }) => `${id} ${id.split("-")[0]!}`),
    );
    cfgrade("grade-class", exercise, download, "--out", `${download}-grades`);
    assertSameFiles(files, filesAt(`${download}-grades`));
  }
});

test("a class of version 1.0.0 is opened, and graded alike", () => {
  const stored = join(root, "tests/stored/format-1");
  execFileSync("cp", ["-r", stored, join(scratch, "stored")]);
  const { files, students } = ask("openClass", given("class", "stored/homework"));
  assert.ok(students > 0);
  const graded = gradedByTheEngine(write("stored.zip", files.get("class.zip")!), "stored/handed-in", "stored-grades");
  cfgrade("grade-class", "stored/homework", "stored/handed-in", "--out", "stored-grades");
  assertSameFiles(graded.files, filesAt("stored-grades"));
});

test("an answer that stopped the engine goes to a person", () => {
  gradedByTheEngine(exercise, write("one.zip", zipped({ "a.txt": "S -> aSb | ab" })), "none");
  const { line, files } = ask("grade", { student: 0, failure: "out of memory" });
  const { students } = ask("finish", { lines: [line], mount: { graded: files } });
  assert.equal(students[0]!.status, "review");
  assert.match(students[0]!.attention, /Grading this answer failed: out of memory/);
});

test("a decision keeps the other rows, columns and separator of the instructor's own table", () => {
  const own = "Punkte;Schritt;Matrikelnummer;Wer\n1,5;G1;007;ich\n2;g1;Ab;du\n";
  const mount = { decided: new Map([["overrides.csv", bytesAt(write("own.csv", own))]]) };
  const { files } = ask("rewrite", {
    table: "overrides.csv",
    drop: [["aB", "G1"]],
    add: [["Ab", "G1", "1", '=a;"b"']],
    mount,
  });
  assert.equal(
    read(write("rewritten.csv", files.get("overrides.csv")!)),
    '\ufeff"Punkte";"Schritt";"Matrikelnummer";"Wer";"comment"\r\n"1,5";"G1";"007";"ich"\r\n"1";"G1";"Ab";;"\'=a;""b"""\r\n',
  );
});

test("a download that is cut off is refused as a whole", () => {
  const { path, mount } = given("download", write("cut.zip", zipped({ "a.txt": "S -> a" }).subarray(0, 50)));
  const folder = given("class", exercise);
  const request = { ask: "load", exercises: folder.path, submissions: path, mount: { ...mount, ...folder.mount } };
  assert.deepEqual(engine(request), {
    refusal: "it: this is neither a folder nor a whole zip archive, nor Moodle's report of a SCORM package",
  });
});
