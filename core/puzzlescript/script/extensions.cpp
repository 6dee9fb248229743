#include "puzzlescript/script/statements.h"

namespace pw::statements {
namespace {

struct ForkWords {
    const char* fork;
    Section section;
    const char* words;
};

constexpr const char* plus = "PuzzleScript Plus";
constexpr const char* next = "PuzzleScript Next";

constexpr std::array<ForkWords, 9> forkWords{{
    {plus, Section::Prelude,
     " case_sensitive continue_is_level_select custom_font font_size keyhint_color level_select level_select_lock "
     "level_select_solve_symbol level_select_unlocked_ahead level_select_unlocked_rollover local_radius "
     "message_text_align mouse_clicks mouse_drag mouse_left mouse_obstacle mouse_rdrag mouse_right mouse_rup mouse_up "
     "nokeyboard runtime_metadata_twiddling runtime_metadata_twiddling_debug sitelock_hostname_whitelist "
     "sitelock_origin_whitelist skip_title_screen smoothscreen smoothscreen_debug sprite_size text_controls "
     "text_message_continue title_color author_color tween_easing tween_length tween_snap "},
    {plus, Section::Objects, " copy "},
    {plus, Section::Rules, " global goto nosave quit undo "},
    {plus, Section::Levels, " goto section "},
    {next, Section::Prelude,
     " tags mappings allow_undo_level auto_level_titles debug_switch enable_pause export_options load_images "
     "puzzlescript_next_version show_level_title_in_menu status_line "},
    {next, Section::Objects, " canvas flip rot scale shift text translate "},
    {next, Section::CollisionLayers, " -- "},
    {next, Section::Rules, " gosub link log once status subroutine "},
    {next, Section::Levels, " level link title "},
}};

} // namespace

void noteExtension(const QString& word, Section section, int line, Syntax& syntax) {
    for (const ForkWords& entry : forkWords) {
        if (!syntax.extension && entry.section == section && QString(entry.words).contains(' ' + word + ' '))
            syntax.extension = ExtensionUse{line, word, entry.fork};
    }
}

} // namespace pw::statements
