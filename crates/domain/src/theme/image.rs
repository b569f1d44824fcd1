//! Logos and pictures. They are only ever shown as images, where browsers run no script. An SVG is checked all
//! the same, since its exported file may be opened by itself.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::Problem;

const MAX_KILOBYTES: usize = 300;
const MAX_SVG_DEPTH: usize = 64;
const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
const XHTML_NAMESPACE: &str = "http://www.w3.org/1999/xhtml";
const SVG_ELEMENTS: &str = "svg g defs title desc metadata symbol use path rect circle ellipse line polyline polygon \
    text tspan linearGradient radialGradient stop clipPath mask pattern marker style filter feBlend feColorMatrix \
    feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feMorphology feOffset";

#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub extension: &'static str,
    pub bytes: Vec<u8>,
}

impl Image {
    /// Its content decides what it is, whatever it is called.
    pub fn read(bytes: Vec<u8>) -> Result<Self, Problem> {
        if bytes.len() > MAX_KILOBYTES << 10 {
            return Err(Problem::new("image-too-large").number("max", MAX_KILOBYTES));
        }
        let extension = match bytes.as_slice() {
            [0x89, b'P', b'N', b'G', ..] => "png",
            [0xff, 0xd8, 0xff, ..] => "jpeg",
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => "webp",
            other => check_svg(str::from_utf8(other).map_err(|_| not_an_image())?).and(Ok("svg"))?,
        };
        Ok(Self { extension, bytes })
    }

    pub fn from_address(address: &str) -> Result<Self, Problem> {
        let encoded = address.strip_prefix("data:").and_then(|rest| rest.split_once(";base64,"));
        Self::read(encoded.and_then(|(_, text)| STANDARD.decode(text).ok()).ok_or_else(not_an_image)?)
    }

    pub fn address(&self) -> String {
        let suffix = if self.extension == "svg" { "+xml" } else { "" };
        format!("data:image/{}{suffix};base64,{}", self.extension, STANDARD.encode(&self.bytes))
    }
}

fn not_an_image() -> Problem {
    Problem::new("not-an-image")
}

/// The parser recurses into each element, so the depth is measured before it runs.
fn is_too_deep(source: &str) -> bool {
    let (mut depth, mut rest) = (0_usize, source);
    while let Some((_, tag)) = rest.split_once('<') {
        let opaque =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|(start, _)| tag.starts_with(start));
        if let Some((start, end)) = opaque {
            rest = tag[start.len()..].split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|c| {
            quote = if quote == Some(c) { None } else { quote.or(Some(c).filter(|c| ['"', '\''].contains(c))) };
            c == '>' && quote.is_none()
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        depth =
            if inside.starts_with('/') { depth.saturating_sub(1) } else { depth + usize::from(!inside.ends_with('/')) };
        if depth > MAX_SVG_DEPTH {
            return true;
        }
        rest = after;
    }
    false
}

/// Only references into the image itself are let through. An escape could spell any other.
fn reaches_out(value: &str) -> bool {
    let plain: String =
        value.to_lowercase().chars().filter(|c| !c.is_whitespace() && !['"', '\''].contains(c)).collect();
    plain.split("url(").skip(1).any(|address| !address.starts_with('#'))
        || ["\\", "@import", "image(", "image-set(", "src(", "javascript:"].iter().any(|word| plain.contains(word))
}

fn check_svg(source: &str) -> Result<(), Problem> {
    let source = source.trim_start_matches('\u{feff}');
    let refuse = |found: &str| Err(Problem::new("image-not-inert").value(found));
    if source.contains("<!DOCTYPE") && source.contains("<svg") {
        return refuse("DOCTYPE");
    }
    let document = (!is_too_deep(source)).then(|| roxmltree::Document::parse(source).ok()).flatten();
    let document = document.filter(|found| found.root_element().has_tag_name((SVG_NAMESPACE, "svg")));
    for node in document.ok_or_else(not_an_image)?.descendants() {
        let (name, namespace) = (node.tag_name().name(), node.tag_name().namespace());
        // Drawing programs leave notes in their own namespaces, which mean nothing to a browser.
        let is_known = SVG_ELEMENTS.split(' ').any(|known| known == name);
        let is_live = namespace.is_some_and(|space| [SVG_NAMESPACE, XHTML_NAMESPACE].contains(&space));
        if node.is_element() && is_live && !(is_known && namespace == Some(SVG_NAMESPACE)) {
            return refuse(name);
        }
        if let Some(instruction) = node.pi() {
            return refuse(instruction.target);
        }
        if name == "style"
            && reaches_out(&String::from_iter(
                node.children().filter(|child| child.is_text()).filter_map(|child| child.text()),
            ))
        {
            return refuse(name);
        }
        for attribute in node.attributes() {
            let (key, value) = (attribute.name().to_lowercase(), attribute.value());
            let is_address = ["href", "src", "base"].contains(&key.as_str()) && !value.starts_with('#');
            if key.starts_with("on") || is_address || attribute.namespace().is_none() && reaches_out(value) {
                return refuse(attribute.name());
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdict(inside: &str) -> String {
        let source = format!("<svg xmlns='{SVG_NAMESPACE}' xmlns:x='http://www.w3.org/1999/xlink'>{inside}</svg>");
        Image::read(source.into()).map_or_else(|problem| problem.code.into(), |image| image.extension.into())
    }

    #[test]
    fn an_svg_can_neither_run_nor_load_anything() {
        assert_eq!(verdict("<style>.a{fill:url( '#g')}</style><use x:href='#a'/><!-- <a> --><path d='M0 0'/>"), "svg");
        for inside in [
            "<script>1</script>",
            "<g ONLOAD='1'/>",
            "<use x:href='//example.test/a.svg#a'/>",
            "<image href='a.png'/>",
            "<foreignObject/>",
            "<a href='#a'/>",
            "<set attributeName='href' to='a'/>",
            "<script xmlns='http://www.w3.org/1999/xhtml'/>",
            "<g fill='URL(&#104;ttp://example.test)'/>",
            "<g style='fill:u\\72l(a)'/>",
            "<style>@im<!-- -->port 'a.css';</style>",
            "<?xml-stylesheet href='a.css'?>",
        ] {
            assert_eq!(verdict(inside), "image-not-inert", "{inside}");
        }
        assert_eq!(verdict(&"<g a='/>'><!-- </g> -->".repeat(9_000)), "not-an-image");
        assert_eq!(Image::from_address("https://example.test/a.png").unwrap_err().code, "not-an-image");
    }
}
