#include "puzzlescript/script/nextwords.h"

#include "puzzlescript/script/vocabulary.h"

#include <QHash>

namespace pw::next {
namespace {

const QHash<QString, Takes>& options() {
    static const QHash<QString, Takes> all = [] {
        QHash<QString, Takes> made;
        const auto add = [&](Takes takes, const QString& words) {
            for (const QString& word : words.split(' '))
                made.insert(word, takes);
        };
        add(Takes::Nothing, vocabulary::preludeSwitches().join(' '));
        add(Takes::Nothing, "allow_undo_level auto_level_titles case_sensitive continue_is_level_select enable_pause "
                            "level_select level_select_lock mouse_clicks nokeyboard runtime_metadata_twiddling "
                            "runtime_metadata_twiddling_debug skip_title_screen smoothscreen_debug status_line");
        add(Takes::Text, "author custom_font debug_switch export_options game_uri homepage level_title_style "
                         "show_level_title_in_menu text_controls text_message_continue title");
        add(Takes::Number, "again_interval animate_interval font_size key_repeat_interval level_select_unlocked_ahead "
                           "level_select_unlocked_rollover local_radius realtime_interval tween_length tween_snap");
        add(Takes::Word, "author_color background_color flickscreen keyhint_color level_select_solve_symbol "
                         "message_text_align sitelock_hostname_whitelist sitelock_origin_whitelist sprite_size "
                         "text_color title_color tween_easing zoomscreen");
        add(Takes::OptionalWord, "mouse_drag mouse_left mouse_rdrag mouse_right mouse_rup mouse_up");
        add(Takes::Words, "color_palette load_images puzzlescript smoothscreen youtube");
        return made;
    }();
    return all;
}

} // namespace

Takes argumentsOf(const QString& option) {
    return options().value(option, Takes::Unknown);
}

QStringList preludeWords() {
    QStringList words = options().keys();
    words.sort();
    return words;
}

const QStringList& changeableSettings() {
    static const QStringList words =
        QString("again_interval background_color color_palette flickscreen key_repeat_interval "
                "message_text_align norestart noundo realtime_interval smoothscreen "
                "text_color zoomscreen")
            .split(' ');
    return words;
}

const QStringList& transformWords() {
    static const QStringList words{"canvas", "copy", "flip", "rot", "scale", "shift", "text", "translate"};
    return words;
}

const QStringList& ruleWords() {
    static const QStringList words =
        QString("global once subroutine gosub goto link log nosave quit status undo lclick rclick").split(' ');
    return words;
}

const QStringList& levelCommands() {
    static const QStringList words{"goto", "input", "level", "link", "message", "section", "title"};
    return words;
}

const QStringList& headings() {
    static const QStringList words = vocabulary::sectionHeadings() + QStringList{"tags", "mappings"};
    return words;
}

bool isMisreadAsRow(const QString& row, bool hasSlashComments) {
    const auto begins = [&](const QString& word) { return row.startsWith(word, Qt::CaseInsensitive); };
    return std::any_of(levelCommands().begin(), levelCommands().end(), begins) || row.startsWith('=') ||
           row.startsWith('(') || (hasSlashComments && row.startsWith("//")) || headings().contains(row.toLower());
}

} // namespace pw::next
