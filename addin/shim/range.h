/* The lock-free loop over ranges of numbers. */
#ifndef RANGE_H
#define RANGE_H

#include "function.h"

/* Works out every cell whose operands are plain numbers and leaves the others Nil, for Java.
   Returns null, leaving it all to Java, if a single value is not plain or the shapes do not fit. */
xloper *range_evaluate(const function *called, const xloper *const *arguments, bool *complete);

#endif
