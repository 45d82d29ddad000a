/** Plugins that run inside TeaVM, and the code that they compile to. */
package understudy.bridge.compiler;
