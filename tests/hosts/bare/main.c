#include <stdio.h>

void compute(void);

/* The precompiled `core` names this, though nothing unwinds. */
void rust_eh_personality(void) {}

int main(void) {
    compute();
    puts("test bare::compute ... ok");
    return 0;
}
