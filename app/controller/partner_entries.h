#pragma once

#include "app/controller/partner_setup.h"
#include "core/base/message.h"

#include <QDir>
#include <QJsonArray>

namespace hexbench {

// The partners on the serial line, among the "attachments" of a project.

/// Paths are relative to `folder`.
void addPartnerEntries(QJsonArray& attachments, const PartnerSetup& partners, const QDir& folder);
/// `device` is in small letters.
bool isPartnerDevice(const QString& device);
/// For such a device; `file` is the entry's, resolved. Gives what is wrong with the entry, if anything is.
std::optional<Message> readPartnerEntry(const QJsonObject& entry, const QString& file,
                                        PartnerSetup& partners);

} // namespace hexbench
