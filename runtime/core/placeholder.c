#include "slangsim.h"
