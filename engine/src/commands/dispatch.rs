//! From a command to the rule that carries it out.

use crate::prelude::*;

impl Game<'_> {
    pub(crate) fn run_command(&mut self, command: Command) -> CommandResult {
        use Command::*;
        if let Some((pace, direction)) = command.movement() {
            return self.aim_movement(pace, direction);
        }
        match command {
            Adjust => self.adjust_command(),
            AltAdjust => self.split_stack_command(),
            AltDip => self.dip_into_command(),
            AltTakeOff => self.take_off_chosen_command(),
            AltUnwield => self.unready_alternate_command(),
            Apply => self.apply_command(),
            Call | Name => self.name_command(),
            Cast => self.cast_command(),
            Chat => self.chat_command(),
            Close => self.close_command(),
            Dip => self.dip_command(),
            Down => self.go_down_command(),
            Drop => self.drop_command(),
            DropType => self.drop_many_command(),
            Eat => self.eat_command(),
            Engrave => self.engrave_command(),
            Extended => {
                self.run_extended_command().map_or(CommandResult::Free, |(_, result)| result)
            }
            Fight | ReqMenu | Run | Rush => self.apply_prefix(command),
            Fire => self.fire_command(),
            Force => self.force_command(),
            Inventory => self.inventory_command(),
            InventType => self.inventory_by_type_command(),
            Invoke => self.invoke_command(),
            Jump => self.jump_command(),
            Kick => self.kick_command(),
            Known => self.discoveries_command(),
            KnownClass => self.class_discoveries_command(),
            Look => self.look_here(),
            Loot => self.loot_command(),
            Monster => self.monster_ability_command(),
            Offer => self.offer_command(),
            Open => self.open_command(None),
            Pay => self.pay_command(),
            Pickup => self.pick_up_command(),
            Pray => self.pray_command(),
            PutOn => self.put_on_command(),
            Quaff => self.quaff_command(),
            Quiver => self.quiver_command(),
            Read => self.read_command(),
            Remove => self.remove_command(),
            Repeat => self.repeat_command(),
            Retravel => self.resume_travel(),
            Ride => self.ride_command(),
            Rub => self.rub_command(),
            Search => self.search_command(),
            SeeAll => self.show_equipment_command(),
            SeeAmulet => self.show_amulet_command(),
            SeeArmor => self.show_armor_command(),
            SeeRings => self.show_rings_command(),
            SeeTools => self.show_tools_command(),
            SeeWeapon => self.show_weapon_command(),
            ShowGold => self.show_gold_command(),
            ShowSpells => self.show_spells_command(),
            ShowTrap => self.identify_trap_command(),
            Sit => self.sit_command(),
            Swap => self.swap_weapons_command(),
            TakeOff => self.take_off_command(),
            TakeOffAll => self.take_off_all_command(),
            Teleport => self.teleport_command(),
            ThereCmdMenu => self.there_menu_command(),
            HereCmdMenu => self.here_menu_command(),
            Throw => self.throw_command(),
            Tip => self.tip_command(),
            Travel => self.travel_command(),
            Turn => self.turn_undead_command(),
            TwoWeapon => self.two_weapon_command(),
            Untrap => self.untrap_command(),
            Up => self.go_up_command(),
            Wait => CommandResult::time_if(!self.refuses_to_idle(command)),
            Wear => self.wear_command(),
            Wield => self.wield_command(),
            Wipe => self.wipe_command(),
            WizCast => self.debug_cast(),
            WizIdentify => self.debug_identify(),
            WizLoadDes => self.load_design_command(),
            WizMakeMap => self.remake_level_command(),
            Zap => self.zap_command(),
            _ => {
                self.run_free_command(command);
                CommandResult::Free
            }
        }
    }

    /// The commands that never take time.
    fn run_free_command(&mut self, command: Command) {
        use Command::*;
        match command {
            Annotate => self.annotate_level(),
            Attributes => self.show_attributes(),
            Autopickup => self.toggle_autopickup(),
            BugReport => self
                .say("Unable to send bug report.  Please visit https://www.nethack.org/ instead."),
            Chronicle => self.show_chronicle(),
            ClickLook => self.describe_clicked_square(),
            Conduct => self.show_conduct(Tense::Present),
            Enhance => self.enhance_skills(),
            ExploreMode => self.enter_explore_mode(),
            Genocided => self.show_genocided(),
            Glance => self.glance(),
            Help => self.show_help_menu(),
            History => self.show_file(TextFile::History),
            ListCommands => self.list_commands(),
            LookAround => self.describe_surroundings(),
            Options => self.edit_options(),
            OptionsFull => self.edit_all_options(),
            Overview => self.overview_command(),
            PermInv => self.say("Persistent inventory display is not supported by 'tty'."),
            PrevMsg => self.show_previous_message(),
            Quit => self.quit_command(),
            Redraw => self.redraw_everything(),
            Save => self.save_command(),
            Terrain => self.terrain_command(),
            Vanquished => self.show_vanquished(),
            Version => self.show_build_options(),
            VersionShort => self.show_version(),
            WhatDoes => self.explain_key(),
            WhatIs => self.what_is(),
            Shell => self.say_once("Unavailable command '!'."),
            Suspend => self.say_once("Suspend command not available."),
            _ => self.run_debug_command(command),
        }
    }

    fn enter_explore_mode(&mut self) {
        if self.explore_mode() {
            return self.say("You are already in explore mode.");
        }
        let mode = if self.debug_mode() { "debug mode" } else { "normal game" };
        say!(self, "Beware!  From explore mode there will be no return to {mode},");
        let sure =
            self.confirm(self.paranoid(Paranoia::QUIT), "Do you want to enter explore mode?");
        self.clear_message_line();
        if sure {
            (self.options.explore_mode, self.options.debug_mode) = (true, false);
            self.say("You are now in non-scoring explore mode.");
        } else {
            say!(self, "Continuing with {mode}.");
        }
    }

    /// The game ends here, since the engine writes no files.
    #[doc(alias = "dosave")]
    fn save_command(&mut self) {
        self.clear_message_line();
        let sure = self.ask_yes_no("Really save?");
        self.clear_message_line();
        if sure {
            self.say("Saving...");
            self.leave_program("Be seeing you...");
        } else if self.turn.multi > 0 {
            self.interrupt();
        }
    }
}
