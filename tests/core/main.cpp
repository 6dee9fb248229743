#include "base/programend.h"

#include <gtest/gtest.h>

int main(int argc, char* argv[]) {
    testing::InitGoogleTest(&argc, argv);
    return pw::endProgram(RUN_ALL_TESTS());
}
