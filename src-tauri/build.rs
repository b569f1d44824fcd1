fn main() {
    // Declaring the commands makes them subject to the capability file.
    let manifest = tauri_build::AppManifest::new().commands(&["rpc", "save_file"]);
    tauri_build::try_build(tauri_build::Attributes::new().app_manifest(manifest))
        .expect("the shell's configuration is valid");
}
