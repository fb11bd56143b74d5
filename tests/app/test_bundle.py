"""The bundler: a module either behaves as it would in a browser, or is refused with its line."""

import dukpy
import pytest

from detcolor.trace import bundle

OTHER = "export const one = 1;\nexport function two() { return 2; }\nconst hidden = 3;\n"


@pytest.fixture
def bundled(tmp_path, monkeypatch):
    """Bundles a text as in/m.js, which can import ../other.js and ../back.js."""
    monkeypatch.setattr(bundle, "PLAYER", tmp_path)
    (tmp_path / "in").mkdir()
    (tmp_path / "other.js").write_text(OTHER)
    (tmp_path / "back.js").write_text('import { a } from "./in/m.js";')

    def script(text):
        (tmp_path / "in/m.js").write_text(text)
        return bundle.script.__wrapped__("in/m.js", with_vis=False)

    return script


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ('import {\n  one as $1,\n  two,\n} from "../other.js";\nexport const a = $1 + two();', 3),
        ('export const a = one; import {one} from "../other.js";', 1),
        (
            'import { one } from "../other.js"; const modules = 4; export const a = modules + one;',
            5,
        ),
        ("export const a = [Math.max(1, 2), { b: 3, c: 4 }.c]; // a, b", [2, 4]),
        ("export const a = `\nexport const b = 1, c;\n`;", "\nexport const b = 1, c;\n"),
        ('/*\nimport { b } from "./gone.js";\nexport const c = 1;\n*/ export const a = 1;', 1),
        ("export const a = 'import(\\', \"' + `,${`}${[1, 2]}`};`;", "import(', \",}1,2;"),
        ('export const a = /[/"`(],/.test("(,") && 6 / 3 + "/" + (8) / 4;', "2/2"),
        ("let i = 4; export const a = i++ / 2 + i /* ( */ / 5;", 3),
        ("class B { export() { return 1; } }\nexport const a = new B().export();", 1),
        ("const f = async () => await 1; export const a = typeof f;", "function"),
        ("const f = () => import(URL.createObjectURL(b)); export const a = typeof f;", "function"),
        ("export const a = (function () { return this === undefined; })();", True),
    ],
)
def test_a_module_exports_what_it_would_in_a_browser(bundled, text, value):
    assert dukpy.evaljs(f"{bundled(text)}\nentry") == {"a": value}


def test_every_kind_of_declaration_is_exported(bundled):
    text = (
        "export class A {} export async function b() {} export function* c() {} export const $ = 1;"
    )
    assert dukpy.evaljs(f"{bundled(text)}\nObject.keys(entry)") == ["A", "b", "c", "$"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("export const a = 1, b = 2;", "each constant needs"),
        ("export const a = (x) => {\n  return `${x};`;\n},\n  b = 2;", "each constant needs"),
        ("export const { a, b } = Math;", "one name"),
        ("export const [a] = [1];", "one name"),
        ("export let a = 1; a++;", "followed by const"),
        ("export var a = 1;", "followed by const"),
        ("export default function a() {}", "followed by const"),
        ("const a = 1; export { a };", "followed by const"),
        ('export { one } from "../other.js";', "followed by const"),
        ('export * from "../other.js";', "followed by const"),
        ('import one from "../other.js";', "an import must read"),
        ('import * as other from "../other.js";', "an import must read"),
        ('import "../other.js";', "an import must read"),
        ('import { one } from "other";', "an import must read"),
        ('import { one } from "../other.js" with { type: "json" };', "an import must read"),
        ('import { one, hidden as b } from "../other.js";', "other.js does not export hidden"),
        ('import { one } from "./other.js";', "there is no file in/other.js"),
        ('import { a } from "./m.js";', "a cycle, in/m.js → in/m.js"),
        ('function f() { return import("../other.js"); }', "no file to import"),
        ("const a = `${import.meta.url}`;", "no import.meta"),
        ("export const a = await 1;", "inside an async function"),
        ("function f() {\nexport const a = 1;", "never closed"),
        ("f(1]);", "closes no bracket"),
        ("f(`a);", "template never ends"),
        ("f(/a);", "regular expression never ends"),
    ],
)
def test_anything_else_is_refused_with_its_file_line_and_cause(bundled, text, cause):
    with pytest.raises(ImportError, match=f"in/m.js, line 3: .*{cause}"):
        bundled(f"/** A module\n */\n{text}\n")


def test_a_cycle_is_spelled_out(bundled):
    with pytest.raises(ImportError, match=r"back\.js, line 1: .* in/m\.js → back\.js → in/m\.js"):
        bundled('import {} from "../back.js"; export const a = 1;')
