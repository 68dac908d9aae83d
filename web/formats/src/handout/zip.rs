//! Just enough of the zip format for a Word file.

use miniz_oxide::deflate::compress_to_vec;

/// 1 January 1980, so that the same sheet always makes the same file.
const DATE: u16 = 0x21;
const DEFLATE: u16 = 8;
const VERSION: u16 = 20;

pub(super) fn archive(files: &[(&str, String)]) -> Vec<u8> {
    let shorts = |all: &[u16]| all.iter().flat_map(|own| own.to_le_bytes()).collect::<Vec<u8>>();
    let longs = |all: &[usize]| all.iter().flat_map(|own| (*own as u32).to_le_bytes()).collect::<Vec<u8>>();
    let (mut body, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in files {
        let packed = compress_to_vec(text.as_bytes(), 6);
        let sizes = longs(&[crc32fast::hash(text.as_bytes()) as usize, packed.len(), text.len()]);
        let header = [shorts(&[VERSION, 0, DEFLATE, 0, DATE]), sizes, shorts(&[name.len() as u16, 0])].concat();
        let place = [shorts(&[0, 0, 0]), longs(&[0, body.len()])].concat();
        directory.extend([b"PK\x01\x02", &shorts(&[VERSION])[..], &header, &place, name.as_bytes()].concat());
        body.extend([b"PK\x03\x04", &header[..], name.as_bytes(), &packed].concat());
    }
    let count = files.len() as u16;
    let end = [shorts(&[0, 0, count, count]), longs(&[directory.len(), body.len()]), shorts(&[0])].concat();
    [&body[..], &directory, b"PK\x05\x06", &end].concat()
}
