#!/usr/bin/env perl
# Weighs draws from the prior by their likelihood. Its one argument is the number of draws.
use strict;
use List::Util qw(max sum);
$| = 1;    # Flush each line.

my %header;
while (<STDIN>) {
    my ($key, @words) = split;
    last if $key eq 'go';
    $header{$key} = $words[0];
}
srand $header{seed};
my $count = shift // 20000;
my @points = map { join ' ', map { rand } 1 .. $header{dimension} } 1 .. $count;

print "loglike @points\n";
my @logl = split ' ', <STDIN>;

my $top = max @logl;
my $total = sum map { exp($_ - $top) } @logl;
my $squares = sum map { exp(2 * ($_ - $top)) } @logl;
print "draw $logl[$_] $logl[$_] $points[$_]\n" for 0 .. $count - 1;
print 'evidence ', $top + log($total / $count), ' ', sqrt(max 0, $squares / $total**2 - 1 / $count), "\n";
print "done\n";
