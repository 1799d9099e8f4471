module example {
    requires dev.offpad.lanterna;
}
