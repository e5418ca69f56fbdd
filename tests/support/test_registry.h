#pragma once

#include <QObject>
#include <QStringList>

#include <memory>

namespace hexbench::test {

using TestFactory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* sourceFile, TestFactory factory) noexcept;

/// Runs the test that the first argument names (`image` for image_test.cpp) and passes Qt Test the rest. With
/// no name it runs them all.
int runRegisteredTests(QStringList arguments);

} // namespace hexbench::test

/// Follows a Qt Test class, and adds it to its test program.
#define HEXBENCH_TEST(Class)                                                                                 \
    [[maybe_unused]] const bool registered##Class = ::hexbench::test::registerTest(                          \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
