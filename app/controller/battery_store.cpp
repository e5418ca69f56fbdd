#include "app/controller/battery_store.h"

#include "app/files/kept_memory_file.h"
#include "app/files/safe_copy.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QCryptographicHash>
#include <QDir>

namespace hexbench {
namespace {

constexpr MessageId ramKeptElsewhere = TRANSLATABLE(
    "Battery", "another Hexbench has this RAM open, so changes to it are not kept until that one has ended");

QString storeName(const MachineSetup& setup) {
    const MachineOptions& options = setup.options;
    std::vector<std::string> parts;
    for (const Segment& rom : options.roms) {
        parts.push_back("rom " + toHex(rom.start, 4) + toHex(rom.bytes));
    }
    for (const AddressRange ram : options.expansionRam) {
        parts.push_back("ram " + toHex(ram.first, 4) + toHex(ram.last, 4));
    }
    if (!options.optionRom.empty()) {
        parts.push_back("option " + toHex(options.optionRom));
    }
    if (options.expansionUnit) {
        parts.push_back("unit " + toHex(*options.expansionUnit));
    }
    // The names of the dumps' files, and so their order, make no difference.
    std::sort(parts.begin(), parts.end());
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const std::string& part : parts) {
        hash.addData(QByteArray::fromStdString(part));
    }
    constexpr qsizetype hashDigits = 12;
    return toQString(setup.type->description().id) + (options.roms.empty() ? "-own" : "-dumps") +
           (parts.empty() ? QString() : '-' + QString::fromLatin1(hash.result().toHex().left(hashDigits))) +
           ".json";
}

} // namespace

BatteryStore::Store& BatteryStore::storeOf(const MachineSetup& setup) {
    const auto [entry, isNew] = stores_.try_emplace(storeName(setup));
    Store& store = entry->second;
    if (isNew && !settings_.folder.isEmpty()) {
        store.machine = &setup.type->description();
        store.path = QDir(settings_.folder).filePath(entry->first);
        store.lock = std::make_unique<QLockFile>(store.path + ".lock");
        store.lock->setStaleLockTime(0);
        ownsFile(store);
        if (QFileInfo::exists(store.path)) {
            if (const Result<std::vector<Segment>> memory = readKeptMemory(store.path, *store.machine)) {
                store.memory = *memory;
            } else {
                store.unreadable = true;
                succeeded(memory.error());
            }
        }
    }
    return store;
}

bool BatteryStore::ownsFile(Store& store) {
    if (!store.lock) {
        return false;
    }
    QDir(settings_.folder).mkpath(".");
    // Where the lock cannot be made at all, writing fails too and says why.
    if (store.lock->isLocked() || store.lock->tryLock(0) ||
        store.lock->error() != QLockFile::LockFailedError) {
        return true;
    }
    if (!store.diverged) {
        succeeded(Diagnostic{Severity::Warning, {store.path.toStdString()}, {ramKeptElsewhere, {}}});
    }
    store.diverged = true;
    return false;
}

bool BatteryStore::succeeded(const std::optional<Diagnostic>& error) {
    if (error && (!problem_ || *problem_ != *error)) {
        problem_ = std::make_shared<const Diagnostic>(*error);
    }
    return !error;
}

std::vector<Segment> BatteryStore::recall(const MachineSetup& setup) {
    if (!setup.type->description().has(Device::Battery)) {
        return {};
    }
    Store& store = storeOf(setup);
    store.diverged = store.diverged || !settings_.keeping;
    return settings_.keeping ? store.memory : std::vector<Segment>();
}

void BatteryStore::note(const MachineSetup& setup, std::vector<Segment> memory) {
    if (settings_.keeping && !memory.empty()) {
        Store& store = storeOf(setup);
        store.changed = store.changed || store.memory != memory;
        store.memory = std::move(memory);
    }
}

void BatteryStore::flush() {
    for (auto& entry : stores_) {
        Store& store = entry.second;
        if (store.changed && !store.unreadable && ownsFile(store) &&
            (!store.diverged || succeeded(keepSafeCopy(store.path)))) {
            store.diverged = false;
            store.changed = !succeeded(writeKeptMemory(store.path, *store.machine, store.memory));
        }
    }
}

void BatteryStore::clear(const MachineSetup& setup) {
    flush();
    Store& store = storeOf(setup);
    if (ownsFile(store)) {
        problem_.reset(); // The user has asked, and is to be told even of a failure that is not new.
        if (!succeeded(keepSafeCopy(store.path))) {
            return;
        }
        QFile::remove(store.path);
        store.unreadable = store.diverged = false;
    }
    store.memory.clear();
    store.changed = false;
}

} // namespace hexbench
