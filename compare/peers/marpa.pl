# Marpa::R2's thin interface, through the bocage. It answers as compare/child.py describes.
use strict;
use warnings;
use Marpa::R2;
use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID);

sub now { clock_gettime(CLOCK_PROCESS_CPUTIME_ID) }
sub rows { open my $file, '<', shift or die $!; map { [split] } <$file> }

$| = 1;
my ( $rule_file, $sentence_file, $symbols ) = @ARGV;
my @sentences = rows($sentence_file);
$_ += 0 for map {@$_} @sentences;

my $began   = now();
my $grammar = Marpa::R2::Thin::G->new( { if => 1 } );
$grammar->symbol_new() for 1 .. $symbols;
for my $rule ( rows($rule_file) ) {
    my ( $head, @body ) = @$rule;
    $grammar->rule_new( $head, \@body );
}
$grammar->start_symbol_set(0);
$grammar->throw_set(0);    # A cycle, or a word that does not fit, is no error here.
$grammar->precompute();
print now() - $began, "\n";

for my $words ( @sentences, @sentences ) {
    $began = now();
    my $recognizer = Marpa::R2::Thin::R->new($grammar);
    $recognizer->earley_item_warning_threshold_set(0);
    $recognizer->start_input();
    my ( $fits, $bocage ) = 1;
    for my $word (@$words) {
        if ( $word < 0 || $recognizer->alternative( $word, 1, 1 ) ) { $fits = 0; last }
        $recognizer->earleme_complete();
    }
    $bocage = Marpa::R2::Thin::B->new( $recognizer, $recognizer->latest_earley_set() ) if $fits;
    print now() - $began, $bocage ? " yes\n" : " no\n";
}
<STDIN>;
