// Package browsertest has only tests, which use the workbench in headless Chromium and skip where that is not on the PATH.
// They stand apart so that chromedp is linked into no other test binary.
// Its tests may import every package of the module.
package browsertest
