#pragma once

#include <QString>

namespace hexbench::test {

/// A file of this project.
QString projectPath(const QString& relativePath);

// These give an empty string where the file is absent, and the test then skips with a message.

/// A file in `../shared`, the reference material beside the checkout.
QString sharedPath(const QString& relativePath);
/// A file in `$PEERS`, a folder of other people's ROMs and programs.
QString peerPath(const QString& relativePath);

} // namespace hexbench::test
