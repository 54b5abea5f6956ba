package memory

import "testing"

func TestCollectionsComeAtTheFloorOrAtTwiceTheLiveHeap(t *testing.T) {
	const floor = 24 * megabyte
	goal := func(live int64, percent int) int64 {
		return max(live*int64(100+percent)/100, smallestGoal*int64(percent)/100)
	}
	for _, live := range []int64{0, megabyte, 5 * megabyte, 11 * megabyte, 13 * megabyte, 500 * megabyte} {
		for _, percent := range []int{150, 600} {
			got, want := goal(live, nextPercent(floor, goal(live, percent), percent)), max(floor, 2*live)
			if got > want || got < want*95/100 {
				t.Errorf("with %d bytes live, after %d%%: the goal is %d, want %d", live, percent, got, want)
			}
		}
	}
}
