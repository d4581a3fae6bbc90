import type { VNode } from "preact";
import { say } from "../../phrases";
import { Button } from "../../ui/controls";
import { NoticeView } from "../../ui/remarks";
import type { Activity } from "../activity";
import { phrase } from "../phrases";

export function ActivityView({ activity }: { activity: Activity }): VNode {
  const [task, progress] = [activity.slowTask.value, activity.progress.value];
  return (
    <div>
      {task && (
        <div class="row progress">
          {phrase(task.label)}
          <progress aria-label={phrase(task.label)} {...(progress && { value: progress.done / progress.total })} />
          <span class="aside">{progress && phrase("outOf", { part: progress.done, whole: progress.total })}</span>
          <Button act={task.cancel}>{say("cancel")}</Button>
        </div>
      )}
      <NoticeView notice={activity.notice} />
    </div>
  );
}
