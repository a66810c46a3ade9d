//! The differences between two pictures of a level, by name.

use serde::Serialize;
use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::{Grid, Mapdump, Names, Section, SectionKind};

/// How one section of a mapdump differs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SectionDifference {
    /// The section.
    #[serde(rename = "section", serialize_with = "as_letter")]
    pub kind: SectionKind,
    /// The column and row of each square involved.
    pub cells: Vec<(usize, usize)>,
    /// Each difference in words, the recording's value first.
    pub details: Vec<String>,
}

fn as_letter<S: serde::Serializer>(kind: &SectionKind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_char(kind.letter())
}

/// The sections of `expected` in which `actual` differs. Lists must be in the same order.
pub fn compare_mapdumps(
    expected: &Mapdump,
    actual: &Mapdump,
    names: &dyn Names,
) -> Vec<SectionDifference> {
    let compare = |(kind, wanted): &(SectionKind, Section)| {
        let mut difference = SectionDifference { kind: *kind, cells: vec![], details: vec![] };
        match (wanted, actual.section(*kind)) {
            (_, Some(found)) if wanted == found => {}
            (Section::Grid(wanted), Some(Section::Grid(found))) => {
                difference.compare_grids(wanted, found, names);
            }
            (Section::Records(wanted), Some(Section::Records(found))) => {
                difference.compare_lists(wanted, found, names);
            }
            _ => difference.details.push("the section is missing".to_owned()),
        }
        (!difference.details.is_empty()).then_some(difference)
    };
    expected.sections.iter().filter_map(compare).collect()
}

impl SectionDifference {
    fn compare_grids(&mut self, wanted: &Grid, found: &Grid, names: &dyn Names) {
        self.cells = wanted.differences(found);
        let spell = |value: u8| match self.kind {
            SectionKind::Terrain => names.terrain(value.into()),
            _ => value.to_string(),
        };
        let describe = |&(x, y): &(usize, usize)| {
            let (wanted, found) = (spell(wanted.get(x, y)), spell(found.get(x, y)));
            format!("{} at {x},{y}: {wanted} against {found}", self.kind.title())
        };
        self.details = self.cells.iter().map(describe).collect();
    }

    fn compare_lists(&mut self, wanted: &[Vec<i64>], found: &[Vec<i64>], names: &dyn Names) {
        // An older recorder writes fewer fields, and is held only to those.
        let width = wanted.first().map_or(usize::MAX, Vec::len);
        let wanted: Vec<_> = wanted.iter().map(Vec::as_slice).collect();
        let found: Vec<_> = found.iter().map(|record| &record[..width.min(record.len())]).collect();
        for change in capture_diff_slices(Algorithm::Myers, &wanted, &found) {
            let (tag, ours, theirs) = change.as_tag_tuple();
            if tag == DiffTag::Equal {
                continue;
            }
            for offset in 0..ours.len().max(theirs.len()) {
                let (one, other) =
                    (wanted[ours.clone()].get(offset), found[theirs.clone()].get(offset));
                let (record, what) = match (one, other) {
                    (Some(one), Some(other)) => (one, self.changed_fields(one, other, names)),
                    (Some(one), None) if found.contains(one) => (one, "out of order".to_owned()),
                    (Some(one), None) => (one, "missing".to_owned()),
                    (None, Some(other)) if !wanted.contains(other) => (other, "extra".to_owned()),
                    (None, Some(other)) => (other, "out of order".to_owned()),
                    (None, None) => continue,
                };
                self.details.push(format!("{}: {what}", self.subject(record, names)));
                self.cells.extend(
                    [one, other].into_iter().flatten().filter_map(|r| self.kind.square_of(r)),
                );
            }
        }
        self.cells.dedup();
    }

    fn subject(&self, record: &[i64], names: &dyn Names) -> String {
        let mut fields = self.kind.fields().iter().zip(record);
        let name = fields.find_map(|(field, &value)| named(field, value, names));
        let name = name.unwrap_or_else(|| self.kind.title().trim_end_matches('s').to_owned());
        match self.kind.square_of(record) {
            Some((x, y)) => format!("{name} at {x},{y}"),
            None => name,
        }
    }

    fn changed_fields(&self, one: &[i64], other: &[i64], names: &dyn Names) -> String {
        let changed = (0..one.len()).filter(|&index| one.get(index) != other.get(index));
        let describe = |index: usize| {
            let field = self.kind.fields().get(index).unwrap_or(&"field");
            let spell = |record: &[i64]| match record.get(index) {
                Some(&value) => named(field, value, names).unwrap_or_else(|| value.to_string()),
                None => "nothing".to_owned(),
            };
            format!("{field} {} against {}", spell(one), spell(other))
        };
        changed.map(describe).collect::<Vec<_>>().join(", ")
    }
}

fn named(field: &str, value: i64, names: &dyn Names) -> Option<String> {
    match field {
        "species" => Some(names.species(value)),
        "object" => Some(names.object(value)),
        "trap" => Some(names.trap(value)),
        _ => None,
    }
}
