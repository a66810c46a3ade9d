//! What is known of NetHack's busiest call sites, put to use in a diagnosis.

use super::calls::Numbered;
use crate::Call;
use crate::Function::Rn2;

/// What the arguments say about the game, at call sites where they say something.
pub(super) fn hint(
    c: &Call,
    ours: &[Numbered<'_>],
    theirs: &[Numbered<'_>],
    other: &str,
) -> Option<String> {
    let port = theirs.first()?.call;
    let sites = [c, port].map(|call| call.site.function().unwrap_or_default());
    let in_pet_code = |site: &&str| site.starts_with("dog_") || *site == "obj_resists";
    Some(match (sites[0], c.function, port.function) {
        ("dog_move", Rn2(3), Rn2(12)) | ("dog_move", Rn2(12), Rn2(3)) => {
            "A pet draws rn2(3) for a \
            square that leads away from its goal only while it is next to the hero and not \
            whistled for, and rn2(12) otherwise: compare its position, its goal and the hero's."
                .to_owned()
        }
        ("m_move" | "dog_move", Rn2(one @ 4..), Rn2(two @ 4..)) if one % 4 == 0 && two % 4 == 0 => {
            format!(
                "This is backtrack avoidance, rn2(4 × (candidate squares − age of the track)): that \
                 difference is {} in C and {} in {other}, so mfndpos found other squares or the \
                 monster's track differs.",
                one / 4,
                two / 4
            )
        }
        _ if sites.iter().any(in_pet_code)
            && [c, port].iter().any(|call| call.function == Rn2(100)) =>
        {
            let scanned = |calls: &[Numbered<'_>]| {
                let scanning = |n: &&Numbered<'_>| matches!(n.call.function, Rn2(100 | 8));
                calls.iter().take_while(scanning).filter(|n| n.call.function == Rn2(100)).count()
            };
            format!(
                "A pet draws one rn2(100) for each object that it considers. From here it scans {} \
                 more in C and {} in {other}: compare the objects near it and in the hero's pack.",
                scanned(ours),
                scanned(theirs)
            )
        }
        ("rnd_rect", Rn2(one), Rn2(two)) => {
            format!("The argument counts the free rectangles: {one} in C and {two} in {other}.")
        }
        ("mcalcmove", ..) => {
            "C draws one rn2(12) for each living monster: the other side has fewer.".to_owned()
        }
        ("makerooms" | "makecorridors" | "makeniche" | "make_niches", Rn2(one), Rn2(two)) => {
            format!("The argument follows the number of rooms: {one} in C and {two} in {other}.")
        }
        _ => return None,
    })
}
