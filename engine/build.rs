//! Fingerprints the engine's source, so that a saved state is trusted only by the build that
//! wrote it, and lists the rules that are not ported.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sources(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() { sources(&path, found)? } else { found.push(path) }
    }
    Ok(())
}

/// The text that each `unported!` call gives.
fn unported_rules(text: &str) -> Vec<String> {
    let quoted =
        |text: &str| Some(text.trim_start().strip_prefix('"')?.split('"').next()?.to_owned());
    text.split("unported!(").skip(1).filter_map(quoted).collect()
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let mut files = Vec::new();
    sources(Path::new("src"), &mut files)?;
    files.sort();
    let (mut fingerprint, mut rules) = (0xcbf2_9ce4_8422_2325_u64, String::new());
    for path in files {
        let text = fs::read_to_string(&path)?;
        fingerprint = text
            .bytes()
            .fold(fingerprint, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
        for rule in unported_rules(&text) {
            rules += &format!("({rule:?}, {:?}),", path.display().to_string());
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("fingerprint.rs"), format!("{fingerprint}"))?;
    fs::write(out.join("unported.rs"), format!("&[{rules}]"))
}
