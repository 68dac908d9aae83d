//! MathML, as KaTeX writes it, to Office Math.

use roxmltree::{Document, Node};

use super::escaped;

/// Signs whose limits and operand belong to them.
const LARGE_OPERATORS: &str = "∫∑∏";

pub(super) fn of(mathml: &str) -> Option<String> {
    let document = Document::parse(mathml).ok()?;
    let is_whole = document.root_element().has_tag_name("math");
    is_whole.then(|| format!("<m:oMath>{}</m:oMath>", row(&children(document.root_element()))))
}

fn children<'a>(node: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
    node.children().filter(Node::is_element).collect()
}

fn text(node: Node<'_, '_>) -> String {
    node.descendants().filter(Node::is_text).filter_map(|own| own.text()).collect()
}

fn tag(name: &str, inside: &str) -> String {
    format!("<m:{name}>{inside}</m:{name}>")
}

fn value(name: &str, value: &str) -> String {
    format!(r#"<m:{name} m:val="{}"/>"#, escaped(value))
}

fn row(nodes: &[Node<'_, '_>]) -> String {
    let is_fence = |node: &Node| node.has_tag_name("mo") && node.attribute("fence") == Some("true");
    if let [first, .., last] = nodes
        && (is_fence(first) || is_fence(last))
    {
        let [open, close] = [first, last].map(|own| if is_fence(own) { text(*own) } else { String::new() });
        let inside = &nodes[usize::from(is_fence(first))..nodes.len() - usize::from(is_fence(last))];
        return tag("d", &(tag("dPr", &(value("begChr", &open) + &value("endChr", &close))) + &tag("e", &row(inside))));
    }
    let mut written = String::new();
    for (at, node) in nodes.iter().enumerate() {
        let parts = children(*node);
        let sign = text(*parts.first().unwrap_or(node));
        if sign.chars().count() == 1 && LARGE_OPERATORS.contains(&sign) && !node.has_tag_name("mrow") {
            return written + &large_operator(&sign, node.tag_name().name(), &parts, &nodes[at + 1..]);
        }
        written += &element(*node);
    }
    written
}

fn large_operator(sign: &str, name: &str, parts: &[Node<'_, '_>], operand: &[Node<'_, '_>]) -> String {
    let limit = |at: usize| parts.get(at).map(|own| row(&[*own]));
    let [low, high] = if name == "msup" || name == "mover" { [None, limit(1)] } else { [limit(1), limit(2)] };
    let hidden = |name, limit: &Option<String>| if limit.is_none() { value(name, "1") } else { String::new() };
    let properties = tag("naryPr", &(value("chr", sign) + &hidden("subHide", &low) + &hidden("supHide", &high)));
    let [low, high] = [("sub", low), ("sup", high)].map(|(name, limit)| tag(name, &limit.unwrap_or_default()));
    tag("nary", &(properties + &low + &high + &tag("e", &row(operand))))
}

fn element(node: Node<'_, '_>) -> String {
    let parts = children(node);
    let part = |name: &str, at: usize| tag(name, &row(parts.get(at..=at).unwrap_or_default()));
    match node.tag_name().name() {
        "annotation" | "mphantom" => String::new(),
        "mspace" => run(" ", true),
        "mtext" => run(&text(node), true),
        "mi" if text(node).chars().count() > 1 => run(&text(node), true),
        "mi" | "mn" | "mo" => run(&text(node), false),
        "mfrac" => {
            let bar = node.attribute("linethickness").filter(|own| own.starts_with("0p"));
            tag(
                "f",
                &(bar.map(|_| tag("fPr", &value("type", "noBar"))).unwrap_or_default()
                    + &part("num", 0)
                    + &part("den", 1)),
            )
        }
        "msqrt" => tag("rad", &(tag("radPr", &value("degHide", "1")) + "<m:deg/>" + &tag("e", &row(&parts)))),
        "mroot" => tag("rad", &(part("deg", 1) + &part("e", 0))),
        "msup" => tag("sSup", &(base(&parts) + &part("sup", 1))),
        "msub" => tag("sSub", &(base(&parts) + &part("sub", 1))),
        "msubsup" | "munderover" => tag("sSubSup", &(base(&parts) + &part("sub", 1) + &part("sup", 2))),
        "munder" => tag("limLow", &(part("e", 0) + &part("lim", 1))),
        "mover" => match parts.get(1).map(|own| text(*own)).unwrap_or_default().as_str() {
            "‾" | "¯" | "ˉ" => tag("bar", &(tag("barPr", &value("pos", "top")) + &part("e", 0))),
            "˙" => tag("acc", &(tag("accPr", &value("chr", "\u{307}")) + &part("e", 0))),
            "^" => tag("acc", &part("e", 0)),
            _ => tag("limUpp", &(part("e", 0) + &part("lim", 1))),
        },
        "mtable" => {
            let cells =
                |own: &Node| children(*own).iter().map(|cell| tag("e", &row(&children(*cell)))).collect::<String>();
            tag("m", &parts.iter().map(|own| tag("mr", &cells(own))).collect::<String>())
        }
        _ => row(&parts),
    }
}

/// A degree sign may have nothing under it, which Word would show as an empty box.
fn base(parts: &[Node<'_, '_>]) -> String {
    let base = row(parts.get(..1).unwrap_or_default());
    tag("e", &if base.is_empty() { run("\u{200b}", true) } else { base })
}

/// Brackets and bars that do not stretch are words too: LibreOffice refuses them as maths unless they pair up.
fn run(text: &str, is_words: bool) -> String {
    // KaTeX marks where a function is applied with a character that fonts show as a box.
    let text = text.replace('\u{2061}', "\u{2009}");
    let is_words = is_words || text.starts_with(['\u{2009}', '(', ')', '[', ']', '∣', '|', '{', '}', '∘', '%', '′']);
    let style = if is_words { "<m:rPr><m:nor/></m:rPr>" } else { "" };
    format!(r#"<m:r>{style}<m:t xml:space="preserve">{}</m:t></m:r>"#, escaped(&text))
}
