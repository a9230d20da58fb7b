-- The embedded server grants every table to every role, so access rests on policies and triggers, never on REVOKE.

create table public.users (
  id uuid primary key references auth.users (id) on delete cascade,
  name text not null check (char_length(name) <= 100),
  email text check (char_length(email) <= 320),
  image text check (char_length(image) <= 2048 and image ~ '^https?://'),
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);

-- A column for each preference, so that two devices can each change their own.
create table public.settings (
  user_id uuid primary key default auth.uid() references public.users (id) on delete cascade,
  sensitivity integer not null default 5 check (sensitivity between 1 and 10),
  smoothing integer not null default 5 check (smoothing between 0 and 10),
  mirror_angle double precision not null default 30 check (mirror_angle between 0 and 90),
  theme text not null default 'system' check (theme in ('system', 'light', 'dark')),
  stretch_mode boolean not null default false,
  dwell_click boolean not null default false,
  dwell_ms integer not null default 1000 check (dwell_ms between 300 and 5000),
  mirror_shape text not null default 'flat' check (mirror_shape in ('flat', 'convex')),
  mirror_width_mm double precision not null default 40 check (mirror_width_mm between 10 and 150),
  mirror_height_mm double precision not null default 25 check (mirror_height_mm between 10 and 150),
  mirror_radius_mm double precision not null default 60 check (mirror_radius_mm between 15 and 2000),
  standoff_mm double precision not null default 15 check (standoff_mm between 3 and 60),
  lid_thickness_mm double precision not null default 5 check (lid_thickness_mm between 1 and 30),
  lens_drop_mm double precision not null default 7 check (lens_drop_mm between 2 and 25),
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);

-- Devices make the ids, offline. They are unique for each user only, so that two people can import the same file.
create table public.calibrations (
  user_id uuid not null default auth.uid() references public.users (id) on delete cascade,
  id uuid not null default gen_random_uuid(),
  name text not null check (char_length(name) between 1 and 60),
  camera_label text not null default '' check (char_length(camera_label) <= 200),
  calibration jsonb not null,
  calibrated_at timestamptz not null default now(),
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  primary key (user_id, id),
  constraint calibrations_size check (octet_length(calibration::text) <= 400000),
  constraint calibrations_camera_and_screen check (
    (jsonb_typeof(calibration -> 'camera') = 'object' and jsonb_typeof(calibration -> 'screen') = 'object') is true
  )
);

-- A built-in gesture's id is its type, such as swipeLeft. A taught one has a UUID, a name and templates.
create table public.gestures (
  user_id uuid not null default auth.uid() references public.users (id) on delete cascade,
  id text not null check (id ~ '^[A-Za-z0-9-]{1,36}$'),
  action jsonb not null check ((jsonb_typeof(action -> 'type') = 'string') is true and octet_length(action::text) <= 4000),
  name text check (char_length(name) between 1 and 60),
  templates jsonb check (jsonb_typeof(templates) = 'array' and octet_length(templates::text) <= 100000),
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  primary key (user_id, id),
  constraint gestures_taught_have_both check ((name is null) = (templates is null))
);

-- A hosted project may grant nothing by default.
grant select on public.users to authenticated;
grant select, insert, update on public.settings to authenticated;
grant select, insert, update, delete on public.calibrations, public.gestures to authenticated;

alter table public.users enable row level security;
alter table public.settings enable row level security;
alter table public.calibrations enable row level security;
alter table public.gestures enable row level security;

-- Only the triggers below write to users.
create policy "read own" on public.users for select to authenticated using (id = (select auth.uid()));

create policy "read own" on public.settings for select to authenticated using (user_id = (select auth.uid()));
create policy "add own" on public.settings for insert to authenticated with check (user_id = (select auth.uid()));
create policy "change own" on public.settings for update to authenticated
  using (user_id = (select auth.uid())) with check (user_id = (select auth.uid()));

create policy "own rows" on public.calibrations for all to authenticated
  using (user_id = (select auth.uid())) with check (user_id = (select auth.uid()));

create policy "own rows" on public.gestures for all to authenticated
  using (user_id = (select auth.uid())) with check (user_id = (select auth.uid()));

create function public.stamp_row() returns trigger language plpgsql set search_path = '' as $$
begin
  new.created_at := case when tg_op = 'UPDATE' then old.created_at else now() end;
  new.updated_at := now();
  return new;
end
$$;

create trigger stamp before insert or update on public.users for each row execute function public.stamp_row();
create trigger stamp before insert or update on public.settings for each row execute function public.stamp_row();
create trigger stamp before insert or update on public.calibrations for each row execute function public.stamp_row();
create trigger stamp before insert or update on public.gestures for each row execute function public.stamp_row();

create function public.limit_rows() returns trigger language plpgsql set search_path = '' as $$
declare
  held integer;
begin
  -- Without the lock, two inserts at once could each count too few.
  perform pg_advisory_xact_lock(hashtext(new.user_id::text));
  execute format('select count(*) from public.%I where user_id = $1', tg_table_name) into held using new.user_id;
  if held > tg_argv[0]::integer then
    raise exception 'An account holds at most % %.', tg_argv[0], tg_table_name using errcode = 'check_violation';
  end if;
  return null;
end
$$;

-- Above the app's own limits, so that there is room for what two offline devices, or a guest, bring in.
create trigger limit_rows after insert on public.calibrations for each row execute function public.limit_rows(60);
create trigger limit_rows after insert on public.gestures for each row execute function public.limit_rows(120);

-- Metadata comes from the user or a provider. What does not fit is cut or dropped, so that it never stops a sign-up.
create function public.mirror_auth_user() returns trigger language plpgsql security definer set search_path = '' as $$
declare
  metadata jsonb := new.raw_user_meta_data;
  picture text := coalesce(metadata ->> 'avatar_url', metadata ->> 'picture');
begin
  insert into public.users (id, name, email, image)
  values (
    new.id,
    left(coalesce(
      nullif(btrim(metadata ->> 'name'), ''),
      nullif(btrim(metadata ->> 'full_name'), ''),
      metadata ->> 'user_name',
      split_part(new.email, '@', 1),
      ''
    ), 100),
    new.email,
    case when picture ~ '^https?://' and char_length(picture) <= 2048 then picture end
  )
  on conflict (id) do update set name = excluded.name, email = excluded.email, image = excluded.image;
  insert into public.settings (user_id) values (new.id) on conflict do nothing;
  return null;
end
$$;

create trigger mirror_to_public after insert or update of email, raw_user_meta_data on auth.users
  for each row execute function public.mirror_auth_user();

-- Every table follows by cascade.
create function public.delete_account() returns void language plpgsql security definer set search_path = '' as $$
begin
  if auth.uid() is null then
    raise exception 'Sign in to delete your account.' using errcode = 'insufficient_privilege';
  end if;
  delete from auth.users where id = auth.uid();
end
$$;
