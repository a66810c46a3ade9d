//! Reading the table of quest text, which is written as Lua data.

/// A string, or a table of values that may have names.
#[derive(Debug, PartialEq)]
pub(super) enum Value {
    Text(String),
    Table(Vec<(Option<String>, Value)>),
}

impl Value {
    /// The value that a file assigns to its one variable, unless the file is malformed.
    pub(super) fn parse(source: &str) -> Option<Self> {
        Reader { rest: source }.entry(0).map(|(_, value)| value)
    }

    fn entries(&self) -> &[(Option<String>, Self)] {
        if let Self::Table(entries) = self { entries } else { &[] }
    }

    pub(super) fn get(&self, name: &str) -> Option<&Self> {
        self.entries().iter().find(|(key, _)| key.as_deref() == Some(name)).map(|(_, value)| value)
    }

    fn as_text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(super) fn text(&self, name: &str) -> Option<&str> {
        self.get(name)?.as_text()
    }

    /// The strings of a table that have no name.
    pub(super) fn items(&self) -> Vec<&str> {
        self.entries()
            .iter()
            .filter(|(key, _)| key.is_none())
            .filter_map(|(_, value)| value.as_text())
            .collect()
    }
}

/// NetHack's own file nests four deep.
const DEEPEST: usize = 16;

struct Reader<'source> {
    rest: &'source str,
}

impl Reader<'_> {
    /// Passes over white space and comments, and then over `token` if it is next.
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        while let Some(comment) = self.rest.strip_prefix("--") {
            let end = if comment.starts_with("[[") { "]]" } else { "\n" };
            self.rest = comment.split_once(end).map_or("", |(_, rest)| rest.trim_start());
        }
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn entry(&mut self, depth: usize) -> Option<(Option<String>, Value)> {
        self.eat("");
        let (name, rest) =
            self.rest.split_at(self.rest.find(|it: char| !it.is_alphanumeric() && it != '_')?);
        self.rest = rest;
        let name = (!name.is_empty() && self.eat("=")).then(|| name.to_owned());
        Some((name, self.value(depth)?))
    }

    fn value(&mut self, depth: usize) -> Option<Value> {
        if depth < DEEPEST && self.eat("{") {
            let mut entries = Vec::new();
            while !self.eat("}") {
                entries.push(self.entry(depth + 1)?);
                self.eat(",");
            }
            Some(Value::Table(entries))
        } else if self.eat("[[") {
            let (text, rest) = self.rest.split_once("]]")?;
            self.rest = rest;
            Some(Value::Text(text.strip_prefix('\n').unwrap_or(text).to_owned()))
        } else if self.eat("\"") {
            self.quoted().map(Value::Text)
        } else {
            None
        }
    }

    fn quoted(&mut self) -> Option<String> {
        let (mut text, mut letters) = (String::new(), self.rest.chars());
        loop {
            match letters.next()? {
                '"' => break,
                '\\' => text.push(
                    letters.next().map(|escaped| if escaped == 'n' { '\n' } else { escaped })?,
                ),
                letter => text.push(letter),
            }
        }
        self.rest = letters.as_str();
        Some(text)
    }
}

#[cfg(test)]
mod tests {
    use super::Value;

    #[test]
    fn reads_names_lists_and_both_kinds_of_string() {
        let source = "-- note\ntexts = { a = { text = [[one\ntwo]], }, -- more\n b = { \"\\\"x\\\"\", \"y\" } }";
        let table = Value::parse(source).unwrap();
        assert_eq!(table.get("a").unwrap().text("text"), Some("one\ntwo"));
        assert_eq!(table.get("b").unwrap().items(), ["\"x\"", "y"]);
    }

    #[test]
    fn rejects_a_table_that_is_cut_short() {
        assert_eq!(Value::parse("texts = { a = \"x"), None);
    }
}
