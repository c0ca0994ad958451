/** Puts Calculator.html together. */
package org.colebrook.tools.page;
