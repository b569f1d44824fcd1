//! A definition as a folder of files that suits version control: one for each part, type, language and image.

pub mod archive;
mod json;

use std::collections::BTreeMap;

use offerloom_domain::Problem;
use offerloom_domain::configuration::Definition;
use offerloom_domain::model::ObjectType;
use offerloom_domain::theme::image::Image;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// By their names, with `/` between folder and file.
pub type Files = BTreeMap<String, Vec<u8>>;

pub const FOLDERS: [&str; 3] = ["types", "messages", "images"];
const TYPE_LIST: &str = "types.json";

/// Runs `$action` for each part that is one file, with the file's name and the part.
macro_rules! each_part {
    ($definition:expr, |$name:ident, $value:ident| $action:expr) => {
        each_part!($definition, $name, $value, $action,
            settings roles lifecycle workflow navigation role_screens declarations content_languages languages theme)
    };
    ($definition:expr, $name:ident, $value:ident, $action:expr, $($part:ident)*) => {
        $({
            let ($name, $value) = (concat!(stringify!($part), ".json"), &mut $definition.$part);
            $action;
        })*
    };
}

fn file(name: &str, value: &impl Serialize) -> (String, Vec<u8>) {
    (name.into(), (serde_json::to_string_pretty(value).unwrap_or_default() + "\n").into())
}

pub fn write(mut definition: Definition) -> Files {
    let mut files = Files::new();
    for (mode, key, address) in definition.theme.images() {
        if let Ok(Image { extension, bytes }) = Image::from_address(address) {
            *address = format!("images/{mode}-{}.{extension}", key.replace('_', "-"));
            files.insert(address.clone(), bytes);
        }
    }
    each_part!(definition, |name, part| files.extend([file(name, part)]));
    files.extend([file(TYPE_LIST, &Vec::from_iter(definition.types.iter().map(|of| &of.name)))]);
    files.extend(definition.types.iter().map(|of| file(&format!("types/{}.json", of.name), of)));
    files.extend(definition.messages.iter().map(|(tag, texts)| file(&format!("messages/{tag}.json"), texts)));
    files
}

struct Reader<'a> {
    files: &'a Files,
    unread: Vec<&'a String>,
    problems: Vec<Problem>,
}

impl<'a> Reader<'a> {
    fn value<T: DeserializeOwned>(&mut self, name: &str) -> Option<T> {
        self.unread.retain(|other| *other != name);
        json::read(self.files.get(name)?).map_err(|problem| self.problems.push(problem.text("source", name))).ok()
    }

    fn replace<T: DeserializeOwned>(&mut self, name: &str, part: &mut T) {
        if let Some(value) = self.value(name) {
            *part = value;
        }
    }

    /// Each with its name, less the folder and the extension.
    fn folder<T: DeserializeOwned>(&mut self, folder: &str) -> Vec<(&'a str, T)> {
        let stem = |name: &'a String| name.strip_prefix(folder)?.strip_prefix('/')?.strip_suffix(".json");
        self.files.keys().filter_map(|name| Some((stem(name)?, self.value(name)?))).collect()
    }

    fn refuse(&mut self, problem: Problem, path: String) {
        self.problems.push(locate(problem.at(path), self.files));
    }

    /// `types.json` gives their order, and a type that neither it nor a file names is removed.
    fn types(&mut self, types: &mut Vec<ObjectType>) {
        let listed = self.value::<Vec<String>>(TYPE_LIST);
        if listed.is_some() {
            types.clear();
        }
        for (stem, given) in self.folder::<ObjectType>("types") {
            if given.name != stem {
                self.refuse(Problem::new("file-misnamed").value(&given.name), format!("types.{stem}.name"));
            }
            match types.iter_mut().find(|of| of.name == given.name) {
                Some(old) => *old = given,
                None => types.push(given),
            }
        }
        let Some(listed) = listed else { return };
        types.sort_by_key(|of| listed.iter().position(|name| *name == of.name).unwrap_or(usize::MAX));
        for name in listed.iter().filter(|name| !self.files.contains_key(&format!("types/{name}.json"))) {
            self.refuse(Problem::new("file-missing").value(&format!("types/{name}.json")), format!("types.{name}"));
        }
    }
}

/// `definition` with the parts that `files` hold. A part that has no file stays as it is.
pub fn read(files: &Files, mut definition: Definition) -> Result<Definition, Vec<Problem>> {
    let unread: Vec<&String> = files.keys().filter(|name| name.to_lowercase().ends_with(".json")).collect();
    if unread.is_empty() {
        return Err(vec![Problem::new("no-configuration-files")]);
    }
    let mut reader = Reader { files, unread, problems: Vec::new() };
    each_part!(definition, |name, part| reader.replace(name, part));
    reader.types(&mut definition.types);
    if files.contains_key("languages.json") && files.contains_key(TYPE_LIST) {
        definition.messages.clear();
    }
    definition.messages.extend(reader.folder("messages").into_iter().map(|(tag, texts)| (tag.into(), texts)));
    for (mode, key, address) in definition.theme.images().filter(|(.., address)| !address.starts_with("data:")) {
        let bytes = files.get(address).ok_or_else(|| Problem::new("file-missing").value(address));
        match bytes.and_then(|bytes| Image::read(bytes.clone())) {
            Ok(image) => *address = image.address(),
            Err(problem) => reader.refuse(problem, format!("theme.{mode}.{key}")),
        }
    }
    let Reader { unread, mut problems, .. } = reader;
    problems.extend(unread.into_iter().map(|name| Problem::new("file-unknown").text("source", name)));
    if problems.is_empty() { Ok(definition) } else { Err(problems) }
}

/// Adds the file and the line that the problem's path leads to.
pub fn locate(problem: Problem, files: &Files) -> Problem {
    let path = problem.path.clone().unwrap_or_default().replace('[', ".[");
    let (part, rest) = path.split_once('.').unwrap_or((&path, ""));
    let (item, inner) = rest.split_once('.').unwrap_or((rest, ""));
    let candidates = [(format!("{part}/{item}.json"), inner), (format!("{part}.json"), rest)];
    match candidates.into_iter().find_map(|(name, path)| Some((json::line(files.get(&name)?, path), name))) {
        Some((line, name)) => problem.text("source", name).text("line", line),
        None => problem,
    }
}
