#include "java.h"

char java_data_first = 1;
char java_zeros_first;
