#include "java.h"

char java_data_last = 1;
char java_zeros_last;
