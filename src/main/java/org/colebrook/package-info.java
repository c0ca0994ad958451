/**
 * The Java library, in SI units. This package is the whole of its interface: the others are public
 * only so that they can reach one another, and may change in any release.
 */
package org.colebrook;
