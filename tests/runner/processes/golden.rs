//! Tokens and files that are promised for good. If these fail, users' saved failures have broken too.

use std::fs;

use super::project::{HERE, MENDED, ROOT, Test, put, run};

#[test]
fn tokens_and_files_keep_their_meaning() {
    let test = Test::fresh("golden");
    let golden = fs::read_to_string(format!("{HERE}/golden/tokens.txt")).unwrap();
    let lines: Vec<&str> = golden.lines().filter(|line| !line.is_empty()).collect();
    assert!(lines.len() >= 6);
    for entry in lines.chunks(2) {
        let (value, token) = (entry[0].strip_prefix("# value = ").unwrap(), entry[1]);
        assert_eq!(test.run(&format!("HH_REPLAY={token}")).fails().calls()[0], value);
    }

    let written = fs::read_dir(format!("{HERE}/golden/written")).unwrap().next().unwrap().unwrap();
    test.run("HH_SHRINKING=tree").fails();
    assert_eq!(test.only_file().file_name().unwrap(), written.file_name());
    assert_eq!(fs::read(test.only_file()).unwrap(), fs::read(written.path()).unwrap());

    put(&test.only_file(), golden.as_bytes());
    let output = test.run(MENDED);
    assert_eq!(output.passes().omits("hh: warning").calls().len(), lines.len() / 2 + 1);

    put(&test.only_file(), &fs::read(format!("{HERE}/golden/generation-0.txt")).unwrap());
    assert_eq!(test.run(MENDED).says("draws values differently").calls().len(), 1);
}

#[test]
fn saved_cases_of_every_family_of_generators_keep_their_values() {
    let saved = ROOT.join("shop/hh-failures/test-library");
    let _ = fs::remove_dir_all(&saved);
    let mut golden = String::new();
    for file in fs::read_dir(format!("{HERE}/golden/library")).unwrap() {
        let path = file.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        put(&saved.join(path.file_stem().unwrap()).join("golden.txt"), text.as_bytes());
        golden += &text;
    }
    let values: Vec<&str> =
        golden.lines().filter_map(|line| line.strip_prefix("# value = ")).collect();
    assert!(values.len() >= 50);

    let output = run("cargo test --test library");
    output.passes().omits("hh: warning");
    for value in values {
        output.says(&format!("call {value}\n"));
    }
}
