/**
 * The calculator page's side of a call. TeaVM compiles it to WebAssembly, for a browser's worker.
 */
package org.colebrook.web;
