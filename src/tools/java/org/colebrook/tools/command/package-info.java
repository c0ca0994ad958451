/** The programs that addin/calc and the build run. */
package org.colebrook.tools.command;
