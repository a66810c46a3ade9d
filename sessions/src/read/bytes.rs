//! From a file's bytes to its text: limits, gzip and Unicode encodings.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use crate::FormatError;
use crate::error::malformed;

/// The largest file, and the largest text that a gzipped file may unpack to.
const MAX_BYTES: u64 = 1 << 30;

pub(super) fn load(path: &Path) -> Result<Vec<u8>, FormatError> {
    let file = std::fs::File::open(path).map_err(FormatError::new)?;
    // A pipe has no size to check beforehand.
    let size = file.metadata().map_err(FormatError::new)?.len();
    let mut bytes = Vec::new();
    if size <= MAX_BYTES {
        bytes.reserve(size as usize);
        file.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(FormatError::new)?;
    }
    if size.max(bytes.len() as u64) > MAX_BYTES {
        malformed!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20);
    }
    Ok(bytes)
}

pub(super) fn decode(contents: &[u8]) -> Result<Cow<'_, str>, FormatError> {
    if contents.starts_with(&[0x1f, 0x8b]) {
        to_text(gunzip(contents)?.into())
    } else {
        to_text(contents.into())
    }
}

fn gunzip(packed: &[u8]) -> Result<Vec<u8>, FormatError> {
    // The trailer gives the unpacked size, but in a cut-off file it is noise. Deflate packs
    // nothing tighter than about 1,032 to 1.
    let declared = packed.last_chunk().map_or(0, |size| u64::from(u32::from_le_bytes(*size)));
    let believable = declared <= packed.len() as u64 * 1032 && declared <= MAX_BYTES;
    let mut source = flate2::bufread::MultiGzDecoder::new(packed).take(MAX_BYTES + 1);
    let mut bytes = Vec::with_capacity(if believable { declared as usize } else { 0 });
    if let Err(error) = source.read_to_end(&mut bytes) {
        malformed!("the gzip data is cut off or damaged after {} bytes: {error}", bytes.len());
    }
    if bytes.len() as u64 > MAX_BYTES {
        malformed!("it unpacks to more than the limit of {} MiB", MAX_BYTES >> 20);
    }
    Ok(bytes)
}

fn to_text(bytes: Cow<'_, [u8]>) -> Result<Cow<'_, str>, FormatError> {
    // Every format starts with an ASCII character, so a zero byte there shows unmarked UTF-16.
    match &*bytes {
        [0xff, 0xfe, text @ ..] | text @ [1..0x80, 0, ..] => from_utf16(text, u16::from_le_bytes),
        [0xfe, 0xff, text @ ..] | text @ [0, 1..0x80, ..] => from_utf16(text, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, text @ ..] => from_utf8(text.to_vec().into()),
        _ => from_utf8(bytes),
    }
}

fn from_utf8(bytes: Cow<'_, [u8]>) -> Result<Cow<'_, str>, FormatError> {
    let text = match bytes {
        Cow::Borrowed(bytes) => str::from_utf8(bytes).map(Cow::from),
        Cow::Owned(bytes) => String::from_utf8(bytes).map(Cow::from).map_err(|e| e.utf8_error()),
    };
    text.or_else(|error| {
        malformed!("not UTF-8 or UTF-16 text: byte {} is invalid", error.valid_up_to())
    })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, FormatError> {
    let (pairs, []) = bytes.as_chunks() else { malformed!("the UTF-16 text is cut off") };
    match char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<String, _>>() {
        Ok(text) => Ok(text.into()),
        Err(error) => malformed!("the UTF-16 text is damaged: {error}"),
    }
}
